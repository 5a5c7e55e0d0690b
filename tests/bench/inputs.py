"""The files that the benchmark sends. Signing is slow, so the tokens are kept until they expire."""

import base64
import json
import os
import subprocess
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import bodies
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target/bench"
GATEWAY = Path(os.environ.get("GATEWAY", ROOT / "target/release/nrd-gateway"))
ISSUER = "https://issuer.example.test"
TOKENS = 150_000
WEEK = 7 * 86400
EXEMPTION = "/rtec-api-gateway/search"
MESSAGE = "/FHIR/R4/$process-message"
RETURN = "/FHIR/R4/Task"
RELEASE = "/FHIR/R4/Task/$release"
SENT = {
    EXEMPTION: bodies.exemption_check,
    MESSAGE: bodies.dispense_notification,
    RETURN: bodies.prescription_return,
    RELEASE: bodies.release,
}


def b64(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).rstrip(b"=").decode()


def sign(numbers: range) -> str:
    key = serialization.load_pem_private_key((WORK / "private.pem").read_bytes(), None)
    header = b64(b'{"alg":"RS256","typ":"JWT","kid":"1"}')
    lines = []
    for number in numbers:
        profile = {"person_roleid": f"556{number:09}", "org_code": "FML84", "role_code": "S8000:G8000:R8003"}
        claims = {
            "iss": ISSUER,
            "aud": "dispensing-system",
            "sub": f"555{number:09}",
            "name": "Test Pharmacist",
            "iat": int(time.time()),
            "exp": int(time.time()) + WEEK,
            "authentication_assurance_level": 3,
            "nhsid_nrbac_roles": [profile],
            "role": "R8003",  # For the peers, which cannot work out a baseline.
        }
        signed = f"{header}.{b64(json.dumps(claims, separators=(',', ':')).encode())}"
        lines.append(f"{signed}.{b64(key.sign(signed.encode(), padding.PKCS1v15(), hashes.SHA256()))}\n")
    return "".join(lines)


def body_file(path: str) -> Path:
    return WORK / f"{SENT[path].__name__}.json"


def make_certificate() -> None:
    """For every server: RSA 2048, from an authority of its own."""
    request = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "7"]
    authority = ["-subj", "/CN=Benchmark", "-keyout", "ca.key", "-out", "ca.pem"]
    server = ["-subj", "/CN=localhost", "-keyout", "tls.pem.key", "-out", "tls.pem"]
    server += ["-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "basicConstraints=CA:FALSE"]
    server += ["-addext", "subjectAltName=DNS:localhost,IP:127.0.0.1"]
    for arguments in [authority, server]:
        subprocess.run([*request, *arguments], cwd=WORK, check=True, capture_output=True)


def prepare() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    for path, body in SENT.items():
        body_file(path).write_text(body())
    (WORK / "released.json").write_text(bodies.released())
    make_certificate()
    shim = ["-shared", "-fPIC", Path(__file__).with_name("wrk_tls.c"), "-lssl", "-o", WORK / "wrk_tls.so"]
    subprocess.run(["cc", "-Wall", "-Werror", *shim], check=True)
    tokens = WORK / "tokens.txt"
    if tokens.exists() and time.time() - tokens.stat().st_mtime < WEEK - 86400:
        return
    print(f"Signing {TOKENS:,} tokens", flush=True)
    key, pem = rsa.generate_private_key(65537, 2048), serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    (WORK / "private.pem").write_bytes(private)
    public = key.public_key()
    (WORK / "public.pem").write_bytes(
        public.public_bytes(pem, serialization.PublicFormat.SubjectPublicKeyInfo)
    )
    modulus = b64(public.public_numbers().n.to_bytes(256, "big"))
    jwk = {"kty": "RSA", "kid": "1", "alg": "RS256", "n": modulus, "e": "AQAB"}
    (WORK / "jwks.json").write_text(json.dumps({"keys": [jwk]}))
    with ProcessPoolExecutor() as pool:
        tokens.write_text("".join(pool.map(sign, [range(n, n + 5000) for n in range(0, TOKENS, 5000)])))
