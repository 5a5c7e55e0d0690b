// A FHIR server that we did not write: Medplum's router over its memory repository.
// This file only puts it on HTTP, and adds the links and metadata that Medplum's own HTTP server would.
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { getStatus, indexSearchParameterBundle, indexStructureDefinitionBundle } from "@medplum/core";
import { readJson } from "@medplum/definitions";
import { FhirRouter, MemoryRepository } from "@medplum/fhir-router";

indexStructureDefinitionBundle(readJson("fhir/r4/profiles-types.json"));
indexStructureDefinitionBundle(readJson("fhir/r4/profiles-resources.json"));
indexSearchParameterBundle(readJson("fhir/r4/search-parameters.json"));
const [router, repository] = [new FhirRouter(), new MemoryRepository()];
const capabilities = {
  resourceType: "CapabilityStatement",
  status: "active",
  date: "2026-01-01",
  kind: "instance",
  fhirVersion: "4.0.1",
  format: ["json"],
  rest: [{ mode: "server" }],
};

const server = createServer(async (request, response) => {
  const url = new URL(request.url, origin);
  const body = await text(request);
  if (url.pathname === "/fhir/metadata") {
    response.writeHead(200, { "content-type": "application/fhir+json" }).end(JSON.stringify(capabilities));
    return;
  }
  const [outcome, resource] = await router.handleRequest(
    {
      method: request.method,
      url: request.url.replace(/^\/fhir\/?/, ""),
      pathname: "",
      params: {},
      query: {},
      headers: request.headers,
      body: body ? JSON.parse(body) : undefined,
    },
    repository,
  );
  const status = getStatus(outcome);
  if (status === 201) {
    response.setHeader("location", `${origin}/fhir/${resource.resourceType}/${resource.id}`);
  }
  if (resource?.type === "searchset") {
    resource.entry?.forEach((entry) => (entry.fullUrl = `${origin}/fhir/${entry.resource.resourceType}/${entry.resource.id}`));
    const shown = Number(url.searchParams.get("_offset") ?? 0) + (resource.entry?.length ?? 0);
    url.searchParams.set("_offset", shown);
    resource.link = shown < resource.total ? [{ relation: "next", url: url.href }] : [];
  }
  response.writeHead(status, { "content-type": "application/fhir+json" }).end(JSON.stringify(resource ?? outcome));
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;
console.log(origin);
