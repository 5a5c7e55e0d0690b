"""`smtp_server.py DIR`: a real SMTP server that keeps each message's plain text in a numbered file."""

import asyncio
import sys
from email import message_from_bytes, policy
from pathlib import Path

from aiosmtpd.smtp import SMTP


class Keeper:
    def __init__(self, folder):
        self.folder, self.count = folder, 0

    async def handle_MAIL(self, _server, session, envelope, address, _options):  # noqa: N802
        if session.host_name.startswith("[") or "." not in session.host_name:
            return "504 5.5.2 greet with a fully-qualified host name"
        envelope.mail_from = address
        return "250 OK"

    async def handle_DATA(self, _server, _session, envelope):  # noqa: N802
        text = message_from_bytes(envelope.content, policy=policy.default).get_body(("plain",)).get_content()
        self.count += 1
        (self.folder / f"{self.count:04}").write_text(f"To: {envelope.rcpt_tos[0]}\n{text}")
        return "250 OK"


async def main(folder):
    folder.mkdir()
    keeper = Keeper(folder)
    server = await asyncio.get_running_loop().create_server(
        lambda: SMTP(keeper, hostname="test"), "127.0.0.1", 0
    )
    print(f"smtp://127.0.0.1:{server.sockets[0].getsockname()[1]}", flush=True)
    await server.serve_forever()


asyncio.run(main(Path(sys.argv[1])))
