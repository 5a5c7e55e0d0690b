"""`oauth_client.py CREDENTIALS AUTHORIZATION`: requests-oauthlib gets a system token for a call."""

import json
import os
import sys
from pathlib import Path

import requests
from oauthlib.oauth2 import BackendApplicationClient
from requests_oauthlib import OAuth2Session

# The gateway under test is plain HTTP on loopback.
os.environ["OAUTHLIB_INSECURE_TRANSPORT"] = "1"
given = json.loads(Path(sys.argv[1]).read_text())
session = OAuth2Session(client=BackendApplicationClient(given["client_id"]))
token = session.fetch_token(given["token_url"], client_secret=given["client_secret"])
headers = {"X-System-Authorization": f"Bearer {token['access_token']}", "Authorization": sys.argv[2]}
url = given["gateway_url"] + "/rtec-api-gateway/search"
reply = requests.post(url, json={"nhsNumber": "9990000018"}, headers=headers, timeout=30)
print(reply.text)
reply.raise_for_status()
