// The portal's main journeys in headless Chromium: `node journeys.js JSON`.

import { existsSync, readFileSync } from "node:fs";

import { chromium } from "playwright-core";

import * as jobs from "./jobs.js";
import { PASSWORD, Person } from "./person.js";

const given = JSON.parse(process.argv[2]);
const executablePath = ["/usr/bin/chromium", "/usr/bin/google-chrome", "/usr/bin/chromium-browser"].find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--no-proxy-server"] });
const [operator, chief, second, visitor, desk] = await Promise.all([1, 2, 3, 4, 5].map(() => Person.at(browser, given)));

async function theOperatorInvites() {
  await operator.open("/", "sign-in");
  await operator.send({ Username: "root", Password: "wrong" }, "Continue", "wrong-password");
  await operator.sees("4 attempts left");
  await operator.firstSignIn("root", given.password);
  await operator.check("first-steps");
  await operator.follow("Add an organisation, and bind its first site", "new-organisation");
  await operator.send({ Name: "High Street Pharmacy", "Postal address": "1 High Street, Anytown" }, "Add the organisation");
  await operator.follow("Bind a site");
  await operator.send({ "ODS code": "FML84", "Site name": "High Street", ASID: "2.0E+11" }, "Bind the site", "fault");
  await operator.send({ ASID: "200000000946" }, "Bind the site", "organisation");
  await operator.back("A spreadsheet has rounded");
  await operator.follow("High Street Pharmacy");
  await operator.follow("Change NDA", "nda");
  await operator.send({ "Its reference": "NDA-1" }, "Record the NDA");
  await operator.follow("Invite its Super-user", "invite");
  const invitation = { "The person's name": "Test Owner", "Their email address": "owner@example.org", "Fact 1": "GPhC 1234" };
  await operator.send(invitation, "Send the invitation", "invitation");
  await operator.follow("Organisations");
  await operator.follow("Pending invitations", "invitations");
}

async function theSuperUserGetsCredentials() {
  const account = { "Full name": "Test Owner", "Email address": "owner@example.org", Username: "owner", Answer: "Mill Lane" };
  const secrets = { "Invitation code": chief.mail(/code: (\w+)/), "New password": PASSWORD, "New password again": PASSWORD };
  await chief.open(chief.mail(/(http\S+)/), "register");
  await chief.send({ ...account, ...secrets, "Registration number": "gphc1234", "I accept": true }, "Register");
  await chief.signIn("owner", PASSWORD);
  await chief.check("roles");
  await chief.send({ Administrator: true, "Credentials Manager": true, Developer: true, "Validation User": true }, "Save", "home");
  await chief.follow("SDK", "sdk");
  await chief.follow("Sites");
  await chief.follow("FML84");
  await chief.send({ Production: true, "Label (optional)": "Dispensary PC" }, "Issue credentials", "secret");
  await chief.download("credentials.json");
  await chief.follow("Back to the site");
  await chief.follow("Issue a login", "login");
  await chief.send({ "Email the login to": "site@example.org" }, "Issue the login", "letter");
  await chief.print("letter");

  const login = { "Client ID": chief.mail(/Client ID: (\S+)/), "User ID": chief.mail(/User ID: (\S+)/), TAN: chief.mail(/TAN: (\d+)/) };
  await visitor.open("/certificate", "certificate-form");
  await visitor.send({ ...login, "The site's password": await chief.shown("Initial password") }, "Get the certificate", "certificate");
  await visitor.download("site.p12");
  await visitor.follow("change the initial password", "site-password");
  await chief.follow("Back to the site", "site");
  await chief.follow("Packs", "packs");
  await chief.send({ "Scan the DataMatrix code": "(01)05000000000005(17)290600(10)B9(21)SN7" }, "Send", "pack");
  await chief.sees("may be supplied");
}

async function somebodyAsksForAnAccount() {
  await visitor.open("/request-invitation", "request-invitation");
  await visitor.open("/request-account", "control-form");
  const who = { "Full name": "Test Technician", Username: "technician", "Email address": "technician@example.org" };
  const work = { Position: "Technician", Employer: "High Street Pharmacy", "ODS code of your pharmacy": "FML84" };
  await visitor.send({ ...who, ...work, "I accept": true, "Type your name as your signature": "Test Technician" }, "Send the request");
  await chief.follow("Home", "waiting");
  await chief.follow("1 account control form", "control-forms");
  await chief.follow("Test Technician", "ruling");
  await chief.send({ Approve: true, "Your position": "Superintendent" }, "Sign", "initial-password");
  await visitor.firstSignIn("technician", await chief.shown("Initial password"));
  await visitor.follow("Test Technician", "own-account");
  await visitor.open("/accounts", "forbidden");
  await visitor.page.getByRole("button", { name: "Sign out" }).click();
  await visitor.follow("I have forgotten my password", "forgotten");
  await visitor.send({ Username: "technician" }, "Send the code", "recovery");
  await visitor.send({ Code: visitor.mail(/code is (\d{6})/), [await visitor.page.locator("label").last().innerText()]: "mill lane" }, "Continue");
  await visitor.sees("Choose a new password");
  await chief.follow("Go to their account", "account");
  await chief.follow("Reports", "access-report");
  await chief.follow("Administrators' log", "log-report");
  await chief.follow("Quarterly review", "review");
  for (const keep of await chief.page.getByLabel("Keep").all()) await keep.check();
  await chief.send({}, await chief.page.getByRole("button", { name: /^Sign off/ }).innerText());
  await chief.follow(/^\d{4} Q/, "past-review");
}

async function systemsCall() {
  const { token_url, client_id, client_secret } = JSON.parse(readFileSync(`${given.dir}/credentials.json`));
  const body = new URLSearchParams({ grant_type: "client_credentials", client_id, client_secret });
  const { access_token } = await (await fetch(token_url, { method: "POST", body })).json();
  for (let number = 0; number < 60; number += 1) {
    const Authorization = number % 20 === 1 ? "" : given.users[number % 10 === 0 ? 1 : 0];
    const headers = { Authorization, "X-System-Authorization": `Bearer ${access_token}`, "X-Request-ID": `call-${number}` };
    const call = { method: "POST", headers: { ...headers, "Content-Type": "application/json" }, body: '{"nhsNumber":"9990000018"}' };
    await (await fetch(`${given.gateway}/rtec-api-gateway/search`, call)).text();
  }
}

async function theOperatorAddsColleagues() {
  for (const [person, username, roles] of [[second, "approver", ["Policy Admin", "Auditor"]], [desk, "desk", ["Help Desk"]]]) {
    await operator.open("/accounts/new/own", "new-account");
    const details = { "Full name": `Test ${roles[0]}`, Username: username, "Email address": `${username}@example.org` };
    await operator.send({ ...details, ...Object.fromEntries(roles.map((role) => [role, true])) }, "Add the account");
    await person.firstSignIn(username, await operator.shown("Initial password"));
  }
  await operator.follow("Accounts");
  await operator.page.getByRole("table").getByRole("link", { name: "root" }).click();
  await operator.send({ "Full name": "Test Operator", "Policy Admin": true }, "Save details");
  await operator.signIn("root", PASSWORD);
  await operator.sees("Test Operator");
  await operator.follow("Refusals");
  await operator.send({ "Request ID": "call-10" }, "Explain", "why");
  await operator.sees("B0570");
  await operator.follow("Settings", "settings");
}

try {
  for (const journey of [theOperatorInvites, theSuperUserGetsCredentials, somebodyAsksForAnAccount, systemsCall, theOperatorAddsColleagues]) {
    await journey();
  }
  await jobs.theHelpDesk(desk);
  await jobs.theAuditor(second);
  await jobs.thePolicyAdmins(operator, second, systemsCall);
  await jobs.theOperator(operator);
  await jobs.slips(operator, chief);
  console.log(`${Person.checked.size} pages, and no violation`);
} finally {
  await browser.close();
}
