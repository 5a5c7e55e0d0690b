// Starts up, creates, reads, updates, searches, pages and batches with fhir-kit-client, through the gateway.
import assert from "node:assert/strict";
import { Client } from "fhir-kit-client";

const [gateway, pharmacist, student] = process.argv.slice(2);
const connect = (authorization) => new Client({ baseUrl: `${gateway}/fhir`, customHeaders: { authorization } });
const client = connect(pharmacist);
assert.equal((await client.capabilityStatement()).fhirVersion, "4.0.1");

const resourceType = "MedicationDispense";
const resource = { resourceType, status: "completed", medicationCodeableConcept: { text: "Test tablets" } };
const { id } = await client.create({ resourceType, body: resource });
const stopped = { ...(await client.read({ resourceType, id })), status: "stopped" };
assert.equal((await client.update({ resourceType, id, body: stopped })).status, "stopped");

const entry = Array(5).fill({ request: { method: "POST", url: resourceType }, resource });
const batch = await client.batch({ body: { resourceType: "Bundle", type: "batch", entry } });
assert.equal(batch.entry.filter((each) => each.response.status === "201").length, 5);

const found = new Set();
let bundle = await client.search({ resourceType, searchParams: { status: "completed", _count: 2 } });
while (bundle) {
  bundle.entry.forEach((each) => found.add(each.resource.id));
  bundle = await client.nextPage({ bundle });
}
assert.equal(found.size, 5);

await assert.rejects(connect(student).search({ resourceType: "Patient" }), (error) => error.response.status === 403);
