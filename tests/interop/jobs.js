// People's jobs, each done from Home by links and buttons alone, with nothing copied from one page to another.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";

import { Person } from "./person.js";

/** The pharmacy says who, where, and roughly when. */
export async function theHelpDesk(desk) {
  const time = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", hourCycle: "h12", timeZone: "Europe/London" }).format();
  await desk.follow("Home", "desk-home");
  await desk.follow("Find out why a call was refused", "refusals");
  await desk.send({ Pharmacy: "high street", "At about": time }, "Find", "refusals-found");
  await desk.page.getByRole("link", { name: "Nobody was signed in" }).first().waitFor();
  await desk.follow("Their role lacks an activity", "refusal");
  await desk.sees("Ask the Registration Authority to add B0570");
  await desk.back("Their role lacks an activity");
}

export async function theAuditor(auditor) {
  await auditor.follow("Home");
  await auditor.follow("Who looked at this patient?", "patient");
  await auditor.send({ "NHS number": "999 000" }, "Find out", "patient-fault");
  await auditor.send({ "NHS number": "999 000 0018" }, "Find out", "who-looked");
  await auditor.sees("By person and pharmacy");
  await auditor.print("who-looked");
  await auditor.follow("Next page");
  await auditor.follow(/^\d+ \w+ \d{4} at/, "record");
  await auditor.back("Page 2 of 2");
  await auditor.back("Page 1 of 2");
  await auditor.back("NHS number");
  assert.doesNotMatch(auditor.visited.join(" "), /999.?000.?0018/);
  await auditor.follow("Audit", "audit");
  await auditor.send({}, "Verify that it is whole", "verify");
  await auditor.sees("The audit trail is whole");
}

export async function thePolicyAdmins(author, approver, makeCalls) {
  await author.follow("Home", "overview");
  await author.follow("Upload a workbook", "upload");
  await author.send({ Workbook: { file: "roles.xlsx" } }, "Upload", "import-question");
  await author.send({ Withdrawn: true }, "Continue");
  await author.back("which rows count?");
  await author.page.getByLabel("Withdrawn").uncheck();
  await author.send({ Current: true }, "Continue", "understood");
  await author.send({}, "Make the draft", "draft-failing");
  await author.sees("Gains");
  await author.send({}, "Confirm all of those below");
  await author.follow("Add a small change", "small-change");
  await author.send({ "Job role": "R8004", Activity: "B0572" }, "Add it to the draft");
  await author.follow("Replay recorded calls against it", "replay");
  assert.match(await author.download("people.csv"), /R1290,FML84 High Street,Permitted,exemption-check,6/);
  await author.follow("By pharmacy", "replay-by-pharmacy");
  await author.follow("Policy 2");
  await author.send({}, "Confirm: I mean it");
  await author.send({}, "Run it in shadow");
  await makeCalls();
  await author.follow("See the results of its shadow run", "shadow");
  await author.sees("on 6 calls");

  await approver.follow("Home", "approver-home");
  await approver.follow("Policy 2: From roles.xlsx", "draft-to-approve");
  await approver.follow("Search or download all the changed rows", "rows");
  await approver.follow("Policy 2");
  await approver.follow("Send it back with a comment", "send-back");
  await approver.send({ "What should change, and why?": "Students must not claim." }, "Send it back");
  await author.follow("Home");
  await author.follow("Policy 2: From roles.xlsx", "draft-sent-back");
  await author.follow("Add a small change");
  await author.send({ "Take an activity": true, "Job role": "R8004", Activity: "B0572" }, "Add it to the draft");
  await author.send({}, "Confirm: I mean it");
  await author.follow("baseline.csv", "edit");
  await approver.follow("Home");
  await approver.follow("Policy 2: From roles.xlsx");
  await approver.send({}, "Approve");
  await approver.send({}, "Activate", "versions");
  await approver.sees("Policy 2 is in force");
  await approver.send({}, "Roll back to policy 1", "roll-back");
  await approver.follow("Go back");
  await approver.follow("The first policy");
  assert.match(await approver.download("policy.zip"), /baseline\.csv/);
  await approver.send({}, "Make a new draft from this");
  await approver.follow("Policy", "policy");
}

export async function theOperator(operator) {
  const sites = Array.from({ length: 120 }, (_, n) => `FA${100 + n},Branch ${n},${300000000000 + n}`);
  writeFileSync(`${operator.given.dir}/sites.csv`, ["ods_code,name,asid", ...sites].join("\n"));
  await operator.follow("Home");
  await operator.follow("Find or add an organisation");
  await operator.follow("Provision many sites from a supplier's table", "provision");
  const upload = { "The supplier's table": { file: "sites.csv" }, "Organisation (optional)": "Big Chain" };
  await operator.send(upload, "Provision the sites", "provisioned");
  await operator.follow("See who has yet to enrol");
  await operator.send({ Search: "big chain" }, "Search");
  await operator.follow("Sort by ASID");
  await operator.follow("Sort by ASID");
  await operator.follow("Next page", "sites");
  await operator.sees("FA169");
  assert.equal((await operator.download("enrol.csv")).trim().split("\n").length, 121);
  await operator.follow("FA169");
  await operator.follow("Big Chain");
  await operator.follow("Correct its name, address or kind", "correct");
  await operator.send({ Name: "High St Pharmacy Ltd" }, "Save", "near-duplicate");
  await operator.send({}, "Go back");
  await operator.send({ Name: "Bigger Chain" }, "Save");
  await operator.send({}, "Release", "release");
  await operator.send({}, "Yes, release it");
  await operator.follow("Organisations", "organisations");
  await operator.follow("Accounts");
  await operator.send({ Search: "active" }, "Search", "accounts");
  await operator.follow("Reports");
  await operator.follow("Administrators' log");
  await operator.follow("120 sites from sites.csv", "upload-log");
}

/** A double click, a reload, Back, and a second tab. */
export async function slips(operator, chief) {
  await chief.follow("Sites");
  await chief.follow("FML84", "site-in-use");
  const tab = Object.assign(new Person(), chief, { page: await chief.page.context().newPage() });
  await tab.page.goto(chief.page.url());
  await chief.send({}, "Rotate", "rotate");
  await chief.page.getByRole("button", { name: "Yes, rotate it" }).dblclick({ delay: 5 });
  const secret = await chief.shown("Client secret");
  await chief.page.reload();
  await chief.back("Rotate this secret?");
  await chief.send({}, "Yes, rotate it");
  assert.equal(await chief.shown("Client secret"), secret);
  await tab.send({}, "Rotate", "stale");
  await tab.sees("This has changed since you opened the page");
  await operator.follow("Administrators' log");
  assert.equal(await operator.page.getByRole("cell", { name: "client secret rotated" }).count(), 1);
  await goingBack(operator);
}

/** Back keeps what was typed into a new account, and never puts a stale tick over somebody else's edit. */
async function goingBack(operator) {
  const auditor = (person) => person.page.getByLabel(/^Auditor/);
  await operator.follow("Accounts");
  await operator.follow("Add an account");
  await operator.page.getByLabel("Full name").fill("Test Newcomer");
  await operator.follow("its own page");
  await operator.back("Add an account");
  assert.equal(await operator.page.getByLabel("Full name").inputValue(), "Test Newcomer");

  await operator.follow("Accounts");
  await operator.follow("desk");
  const tab = Object.assign(new Person(), operator, { page: await operator.page.context().newPage() });
  await auditor(operator).check();
  await operator.send({}, "Save details");
  await tab.page.goto(operator.page.url());
  await auditor(tab).uncheck();
  await tab.send({}, "Save details");
  await operator.back("Save details");
  assert.equal(await auditor(operator).isChecked(), false);
}
