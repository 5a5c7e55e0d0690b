"""An example dispensing system: `client.py AUTHORIZATION NHS_NUMBER` checks an exemption."""

import json
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

# Longer than the gateway waits for a token and then for the NHS API platform.
TIMEOUT_SECONDS = 90


class Refused(Exception):
    """With the status, the gateway's reason, and the reply."""


class Gateway:
    def __init__(self, credentials: dict[str, str]) -> None:
        self.credentials = credentials
        self.token = ""
        self.renew_at = 0.0

    def system_token(self) -> str:
        """One token serves every call until shortly before it expires."""
        if time.time() >= self.renew_at:
            form = {name: self.credentials[name] for name in ("client_id", "client_secret")}
            body = urlencode({"grant_type": "client_credentials", **form}).encode()
            with urlopen(self.credentials["token_url"], body, TIMEOUT_SECONDS) as reply:
                grant = json.load(reply)
            self.token, self.renew_at = grant["access_token"], time.time() + grant["expires_in"] - 60
        return self.token

    def post(self, path: str, user: str, body: object) -> tuple[int, str | None, str]:
        return self.send("POST", path, user, body)

    @contextmanager
    def session(self, user: str, id_token: str = "", purpose: str = "user") -> Iterator[tuple[str, Any]]:
        """Trades a sign-in for a session, or a session for a batch, and closes it afterwards.

        Gives the `user` for calls on it, and who is working where, with the routes that they can reach.
        """
        more = {"X-Id-Token": id_token} if id_token else {}
        status, reason, reply = self.send("POST", "/sessions", user, {"purpose": purpose}, more)
        if status != 201:
            raise Refused(status, reason, reply)
        opened = json.loads(reply)
        session = f"Session {opened.pop('token')}"
        try:
            yield session, opened
        finally:
            self.send("DELETE", "/sessions/current", session)

    def relay_logout(self, logout_token: str) -> None:
        """For the back-channel logout that CIS2 posts to the dispensing system. Batches go on."""
        url = self.credentials["gateway_url"] + "/oidc/backchannel-logout"
        urlopen(url, urlencode({"logout_token": logout_token}).encode(), TIMEOUT_SECONDS).close()

    def send(
        self, method: str, path: str, user: str, body: object = None, more: dict[str, str] | None = None
    ) -> tuple[int, str | None, str]:
        """The status, the gateway's reason if it refused, and the reply."""
        headers = {
            "Authorization": user,
            "X-System-Authorization": f"Bearer {self.system_token()}",
            "X-Request-ID": str(uuid.uuid4()),
            "Content-Type": "application/json",
        } | (more or {})
        data = None if body is None else json.dumps(body).encode()
        request = Request(self.credentials["gateway_url"] + path, data, headers, method=method)
        try:
            with urlopen(request, timeout=TIMEOUT_SECONDS) as reply:
                return reply.status, None, reply.read().decode()
        except HTTPError as error:
            return error.code, error.headers["X-Refusal-Reason"], error.read().decode()


def main(user: str, nhs_number: str) -> int:
    gateway = Gateway(json.loads(Path(__file__).with_name("credentials.json").read_text()))
    patient = {"nhsNumber": nhs_number, "dob": "1960-01-01", "postcode": "ZZ99 3VZ", "surname": "Patient"}
    status, reason, reply = gateway.post("/rtec-api-gateway/search", user, patient)
    print(status, reason or "", reply)
    # 404 is the exemption service's way of saying that it found none.
    return 0 if status in (200, 404) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
