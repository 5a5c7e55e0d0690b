"""Somebody using the portal."""

import html
import json
import re
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from inputs import WORK
from offline import timed

CONFIG: Path = WORK / "gateway.conf"
PASSWORD = "a good long phrase"


class Browser:
    def __init__(self, port: int, username: str, password: str) -> None:
        """Signs in for the first time."""
        self.port, self.page, self.url = port, "", ""
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        self.opener.addheaders = [("Accept", "text/html")]
        self.sign_in(username, password)
        self.post("/me/password", new_password=PASSWORD, repeat_password=PASSWORD)
        self.post("/me/question", question="Where did you go on your first holiday?", answer="The coast")

    def sign_in(self, username: str, password: str = PASSWORD) -> None:
        self.get("/")
        self.post("/sign-in", username=username, password=password)
        newest = max(WORK.glob("*/mail/*.eml"), key=lambda path: path.name)
        self.post("/code", code=re.search(r"code is (\d+)", newest.read_text())[1])

    def get(self, path: str, form: bytes | None = None) -> str:
        return self.open(Request(f"http://127.0.0.1:{self.port}{path}", form))

    def open(self, request: Request) -> str:
        with self.opener.open(request) as reply:
            self.page, self.url = reply.read().decode(errors="replace"), reply.url
        return self.page

    def path(self) -> str:
        return "/" + self.url.split("/", 3)[3]

    def link(self, start: str) -> str:
        return html.unescape(re.search(f'href="({start}[^"]+)', self.page)[1])

    def press(self, action: str, upload: str = "", **fields: str) -> str:
        """Sends a form of this page as a browser does, perhaps with a CSV file."""
        form = self.page.split(f'action="{action}"')[1].split("</form>")[0]
        fields = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)', form)) | fields
        parts = [f'name="{name}"\r\n\r\n{value}' for name, value in fields.items()]
        parts += [f'name="files"; filename="table.csv"\r\n\r\n{upload}'] if upload else []
        body = "".join(f"--edge\r\nContent-Disposition: form-data; {part}\r\n" for part in parts) + "--edge--"
        headers = {"Content-Type": "multipart/form-data; boundary=edge"}
        return self.open(Request(f"http://127.0.0.1:{self.port}{action}", body.encode(), headers))

    def post(self, path: str, **fields: str | list[str]) -> str:
        csrf = re.search(r'name="csrf" value="(\w+)', self.page)[1]
        return self.get(path, urlencode(fields | {"csrf": csrf}, doseq=True).encode())


def implementer(port: int) -> Browser:
    made = timed("admin", "init", "--config", CONFIG, "--username", "root", "--email", "a@b", "--json")[2]
    return Browser(port, "root", json.loads(made)["password"])


def colleague(root: Browser, scope: str, username: str, *roles: str) -> Browser:
    made = root.post(
        f"/accounts/new/{scope}", username=username, full_name="Test", email="a@b", roles=[*roles]
    )
    return Browser(root.port, username, re.findall(r"<code>([^<]+)", made)[-1])
