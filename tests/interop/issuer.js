// An OpenID issuer that we did not write (oidc-provider), set up as CIS2 is.
// It signs a pharmacist in by the authorisation code flow, and prints their tokens.
// POST /test/logout?to=URL makes it send its own back-channel logout there.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [algorithm, userinfo] = process.argv.slice(2);
const pair = algorithm.startsWith("ES")
  ? generateKeyPairSync("ec", { namedCurve: "P-256" })
  : generateKeyPairSync("rsa", { modulusLength: 2048 });
const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;
const [clientId, user, redirect] = ["dispensing-system", "555000000001", `${issuer}/callback`];

let logoutUrl;
const provider = new Provider(issuer, {
  jwks: { keys: [pair.privateKey.export({ format: "jwk" })] },
  clients: [
    {
      client_id: clientId,
      client_secret: "test",
      redirect_uris: [redirect],
      id_token_signed_response_alg: algorithm,
      userinfo_signed_response_alg: userinfo === "signed" ? algorithm : undefined,
      backchannel_logout_uri: `${issuer}/replaced-below`,
      backchannel_logout_session_required: true,
    },
  ],
  claims: { openid: ["sub", "name", "authentication_assurance_level", "selected_roleid", "nhsid_nrbac_roles"] },
  features: { devInteractions: { enabled: false }, backchannelLogout: { enabled: true }, jwtUserinfo: { enabled: true } },
  cookies: { keys: ["test"] },
  fetch: (_, { method, headers, body }) => fetch(logoutUrl, { method, headers, body }),
  findAccount: (_, accountId) => ({
    accountId,
    claims: () => ({
      sub: accountId,
      name: "Test Pharmacist",
      authentication_assurance_level: "3",
      selected_roleid: "02",
      nhsid_nrbac_roles: [
        { person_roleid: "01", org_code: "RBA", role_code: "S8000:G8000:R8000" },
        { person_roleid: "02", org_code: "FML84", role_code: "S8000:G8000:R8003" },
      ],
    }),
  }),
});

let tokens;
const serve = provider.callback();
server.on("request", async (request, response) => {
  const url = new URL(request.url, issuer);
  if (url.pathname.startsWith("/interaction/")) {
    const grant = new provider.Grant({ accountId: user, clientId });
    grant.addOIDCScope("openid");
    await provider.interactionFinished(request, response, { login: { accountId: user }, consent: { grantId: await grant.save() } });
  } else if (url.pathname === "/test/logout") {
    logoutUrl = url.searchParams.get("to");
    const { sid } = JSON.parse(Buffer.from(tokens.id_token.split(".")[1], "base64url"));
    await (await provider.Client.find(clientId)).backchannelLogout(user, sid);
    response.end();
  } else {
    serve(request, response);
  }
});

const cookies = new Map();
let next = `${issuer}/auth?${new URLSearchParams({ client_id: clientId, response_type: "code", scope: "openid", redirect_uri: redirect })}`;
while (!next.startsWith(redirect)) {
  const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
  const reply = await fetch(next, { redirect: "manual", headers: { cookie } });
  reply.headers.getSetCookie().forEach((line) => cookies.set(...line.split(";")[0].split("=")));
  next = new URL(reply.headers.get("location"), issuer).href;
}
const granted = await fetch(`${issuer}/token`, {
  method: "POST",
  headers: { authorization: `Basic ${btoa(`${clientId}:test`)}` },
  body: new URLSearchParams({ grant_type: "authorization_code", code: new URL(next).searchParams.get("code"), redirect_uri: redirect }),
});
tokens = await granted.json();
console.log(JSON.stringify({ issuer, ...tokens }));
