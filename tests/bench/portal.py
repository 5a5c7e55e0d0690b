"""Somebody using the portal."""

import json
import re
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from inputs import WORK
from offline import timed

CONFIG: Path = WORK / "gateway.conf"


class Browser:
    def __init__(self, port: int, username: str, password: str) -> None:
        """Signs in for the first time."""
        self.port, self.page, self.url = port, "", ""
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        self.get("/")
        self.post("/sign-in", username=username, password=password)
        self.post(
            "/code", code=re.search(r"code is (\d+)", max((WORK / "data/mail").iterdir()).read_text())[1]
        )
        self.post("/me/password", new_password="a good long phrase", repeat_password="a good long phrase")
        self.post("/me/question", question="Where did you go on your first holiday?", answer="The coast")

    def get(self, path: str, form: bytes | None = None) -> str:
        with self.opener.open(f"http://127.0.0.1:{self.port}{path}", form) as reply:
            self.page, self.url = reply.read().decode(), reply.url
        return self.page

    def post(self, path: str, **fields: str) -> str:
        csrf = re.search(r'name="csrf" value="(\w+)', self.page)[1]
        return self.get(path, urlencode(fields | {"csrf": csrf}).encode())


def implementer(port: int) -> Browser:
    made = timed("admin", "init", "--config", CONFIG, "--username", "root", "--email", "a@b", "--json")[2]
    return Browser(port, "root", json.loads(made)["password"])
