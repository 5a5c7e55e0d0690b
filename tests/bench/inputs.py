"""The files that the benchmark sends. Signing is slow, so the tokens are kept until they expire."""

import base64
import json
import os
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from bodies import dispense_notification
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target/bench"
GATEWAY = Path(os.environ.get("GATEWAY", ROOT / "target/release/nrd-gateway"))
ISSUER = "https://issuer.example.test"
TOKENS = 150_000
WEEK = 7 * 86400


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


def prepare() -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    check = {"nhsNumber": "9990000018", "dob": "1960-01-01", "postcode": "ZZ99 3VZ", "forename": "Test"}
    check |= {"surname": "Patient", "prescriptionId": "A1B2C3-Z99999-D4E5F6"}
    (WORK / "check.json").write_text(json.dumps(check, separators=(",", ":")))
    (WORK / "dispense.json").write_text(dispense_notification())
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
