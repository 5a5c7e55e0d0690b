openapi: 3.1.0
info:
  title: nrd-gateway
  version: 0.1.0
  summary: What a dispensing system can call on `server.listen`.
  description: |
    The paths of the NHS services are the shipped policy's routes, each off until its service is configured. Those
    under `/FHIR/R4` also answer under `/fhir-dispensing`, as on the NHS API platform. Those under
    `/fhir` stand for the routes that a policy can give to any FHIR R4 server; their base, types and
    interactions are the policy's. Any other method or path gets 403 `no-route`, never 404 or 405.

    A reply with `X-Refusal-Reason` is the gateway's own. Any other is the upstream's, passed on, and
    the upstream's own specification describes it. A route with `errors = "rtec"` refuses with a
    `ServiceMessage` in place of an `OperationOutcome`.

    Where systems are registered, every call also needs `X-System-Authorization` or the site's client
    certificate, else it gets 401 `unknown-system`. In the last 7 days of a site's password, replies to
    calls made with its certificate have `X-Notification-Code: NMVS_NOTIFY_AU_02`.

    A request that is not well-formed HTTP gets an empty 400, and one with more than 128 KB or 96
    lines of headers an empty 431.
servers:
  - url: http://127.0.0.1:8080
security:
  - spine: []
  - bearer: []
  - {bearer: [], idToken: []}
  - saml: []
  - session: []

paths:
  /rtec-api-gateway/search:
    parameters: &calling
      - $ref: "#/components/parameters/SystemAuthorization"
      - $ref: "#/components/parameters/SessionUrid"
      - $ref: "#/components/parameters/Organisation"
      - $ref: "#/components/parameters/RequestId"
      - $ref: "#/components/parameters/CorrelationId"
      - $ref: "#/components/parameters/RequestorId"
    post:
      operationId: checkExemption
      summary: Check a patient's exemption from charges. Needs B0570.
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ExemptionCheck"}
      responses:
        "200":
          description: An exemption was found.
          content: &serviceMessage
            application/json:
              schema: {$ref: "#/components/schemas/ServiceMessage"}
        "404":
          description: No exemption was found. This only ever comes from the service.
          content: *serviceMessage
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "408": {$ref: "#/components/responses/Refused"}
        "413": {$ref: "#/components/responses/Refused"}
        "415": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TryLater"}
        "502": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/TryLater"}
        "504": {$ref: "#/components/responses/Refused"}

  /FHIR/R4/Task/$release:
    parameters: *calling
    post:
      operationId: release
      summary: Download prescriptions. Needs B0570. The `owner` must be the user's pharmacy.
      description: >-
        Where the operator allows unattended calls, it needs no user if it has no query and no parameter but
        `owner`, `status` and `agent`.
      security: &userOrNone [{spine: []}, {bearer: []}, {bearer: [], idToken: []}, {saml: []}, {session: []}, {}]
      requestBody: &resource {$ref: "#/components/requestBodies/Resource"}
      responses: &fhirReplies
        "2XX": {$ref: "#/components/responses/Upstream"}
        "3XX": {$ref: "#/components/responses/Upstream"}
        "404": {$ref: "#/components/responses/Upstream"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "406": {$ref: "#/components/responses/Refused"}
        "408": {$ref: "#/components/responses/Refused"}
        "413": {$ref: "#/components/responses/Refused"}
        "415": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TryLater"}
        "502": {$ref: "#/components/responses/Refused"}
        "503": {$ref: "#/components/responses/TryLater"}
        "504": {$ref: "#/components/responses/Refused"}

  /FHIR/R4/Task:
    parameters: *calling
    post:
      operationId: returnOrWithdraw
      summary: Return a prescription, or withdraw a dispense. Needs B0570.
      requestBody: *resource
      responses: *fhirReplies

  /FHIR/R4/$process-message:
    parameters: *calling
    post:
      operationId: dispense
      summary: Send a `dispense-notification`. Needs B0570. Any other event gets `no-route`.
      requestBody: *resource
      responses: *fhirReplies

  /FHIR/R4/Claim:
    parameters: *calling
    post:
      operationId: claim
      summary: Claim reimbursement. Needs B0572.
      requestBody: *resource
      responses: *fhirReplies

  /FHIR/R4/metadata:
    parameters: *calling
    get:
      operationId: capabilities
      summary: The upstream's CapabilityStatement, for anyone who may use a route on this base.
      responses: *fhirReplies

  /personal-demographics/FHIR/R4/Patient:
    parameters: *calling
    get:
      operationId: searchPds
      summary: Search for a patient, by PDS's own parameters. Needs B0820, and a CIS2 sign-in.
      parameters:
        - {name: family, in: query, schema: {type: string}}
        - {name: birthdate, in: query, schema: {type: string}, example: eq1960-01-01}
      responses: *fhirReplies

  /personal-demographics/FHIR/R4/Patient/{nhsNumber}:
    parameters: *calling
    get:
      operationId: readPds
      summary: Read a patient, with their nomination. Needs B0820.
      parameters:
        - &nhsNumber {name: nhsNumber, in: path, required: true, schema: {type: string, pattern: "^[0-9]{10}$"}}
      responses: *fhirReplies
    patch:
      operationId: updatePds
      summary: Update a patient, as to change their nomination. Needs B0825.
      parameters:
        - *nhsNumber
        - {name: If-Match, in: header, required: true, schema: {type: string}, example: W/"1"}
      requestBody:
        content:
          application/json-patch+json:
            schema: {type: object, required: [patches], properties: {patches: {type: array, items: {type: object}}}}
      responses: *fhirReplies

  /personal-demographics/FHIR/R4/Patient/{nhsNumber}/RelatedPerson:
    parameters: *calling
    get:
      operationId: relatedPeople
      summary: List a patient's related people. Needs B0820.
      parameters: [*nhsNumber]
      responses: *fhirReplies

  /prescription-status-update:
    parameters: *calling
    post:
      operationId: updateStatus
      summary: Update prescriptions' status. Needs B0570. Every Task's `owner` must be the caller's pharmacy.
      description: It may end in `/`. Where the operator allows unattended calls, it needs no user.
      security: *userOrNone
      requestBody: *resource
      responses: *fhirReplies

  /service-search-api:
    parameters: *calling
    get:
      operationId: searchDirectory
      summary: Search the directory of services, by its own parameters. Needs B0570.
      parameters: &directory
        - {name: api-version, in: query, required: true, schema: {type: string}, example: "3"}
      responses: &directoryReplies
        <<: *fhirReplies
        "2XX": {description: The directory's reply., content: {application/json: {}}}
    post:
      operationId: queryDirectory
      summary: The same, with the search in the body.
      parameters: *directory
      requestBody: {content: {application/json: {schema: {type: object}}}}
      responses: *directoryReplies

  /sessions:
    parameters: *calling
    post:
      operationId: openSession
      summary: Trade a sign-in for a session or a batch. A user session can open a batch, and nothing else.
      description: Off unless the operator configures sessions. A Spine ticket gets `credential-not-accepted`.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                purpose: {enum: [user, batch], default: user}
      responses:
        "201":
          description: It is open.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Session"}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "4XX": {$ref: "#/components/responses/Forbidden"}
        "503": {$ref: "#/components/responses/TryLater"}

  /sessions/current:
    parameters: *calling
    delete:
      operationId: closeSession
      summary: Close the session or batch that the call is made on. Batches that it opened go on.
      security: [{session: []}]
      responses:
        "204": {description: It is closed. Every replica knows within 2 seconds.}
        "401": {$ref: "#/components/responses/Unauthorised"}
        "4XX": {$ref: "#/components/responses/Forbidden"}
        "503": {$ref: "#/components/responses/TryLater"}

  /fhir/metadata:
    parameters: *calling
    get:
      operationId: serverCapabilities
      summary: The server's CapabilityStatement, for anyone who may use a route on this base.
      responses: *fhirReplies

  /fhir:
    parameters: *calling
    get:
      operationId: searchAcrossTypesOrPage
      summary: Search the types in `_type`, or follow a paging link exactly as the gateway gave it.
      parameters:
        - {name: _type, in: query, schema: {type: string}, example: "Patient,MedicationRequest"}
        - {name: _gateway_page, in: query, schema: {type: string}, description: The gateway's seal on a paging link.}
      responses: *fhirReplies
    post:
      operationId: batch
      summary: A batch or transaction. Each entry is authorised as a call, and one refusal refuses all.
      requestBody: *resource
      responses: *fhirReplies

  /fhir/{type}:
    parameters:
      - &type {$ref: "#/components/parameters/Type"}
    get:
      operationId: search
      summary: Search. It needs `search` on every type that its parameters can reach.
      parameters:
        - {name: _include, in: query, schema: {type: string}, example: "MedicationRequest:patient"}
        - {name: _revinclude, in: query, schema: {type: string}}
      responses: *fhirReplies
    post:
      operationId: create
      summary: Create. With `If-None-Exist` it needs `search` too.
      parameters:
        - {name: If-None-Exist, in: header, schema: {type: string}}
      requestBody: *resource
      responses: *fhirReplies
    put: {operationId: conditionalUpdate, summary: Needs `update` and `search`., requestBody: *resource, responses: *fhirReplies}
    patch: {operationId: conditionalPatch, summary: Needs `patch` and `search`., requestBody: &patch {$ref: "#/components/requestBodies/Patch"}, responses: *fhirReplies}
    delete: {operationId: conditionalDelete, summary: Needs `delete` and `search`., responses: *fhirReplies}

  /fhir/{type}/_search:
    parameters: [*type]
    post:
      operationId: searchByPost
      summary: Search, with the form's and the query's parameters together.
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, additionalProperties: {type: string}}
      responses: *fhirReplies

  /fhir/{type}/{id}:
    parameters:
      - *type
      - &id
        name: id
        in: path
        required: true
        description: A resource's ID. In its place, `_history` is the type's history and `$name` an operation on the type.
        schema: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$"}
    get: {operationId: read, summary: Read., responses: *fhirReplies}
    put: {operationId: update, summary: Update., requestBody: *resource, responses: *fhirReplies}
    patch: {operationId: patch, summary: Patch., requestBody: *patch, responses: *fhirReplies}
    delete: {operationId: delete, summary: Delete., responses: *fhirReplies}

  /fhir/{type}/{id}/{more}:
    parameters:
      - *type
      - *id
      - name: more
        in: path
        required: true
        description: "`_history`, an operation's `$name`, or a type to search in this compartment."
        schema: {type: string, examples: [_history, $everything, MedicationRequest]}
    get: {operationId: historyOperationOrCompartment, summary: "History, an operation, or a compartment search.", responses: *fhirReplies}
    post: {operationId: operation, summary: An operation., requestBody: *resource, responses: *fhirReplies}

  /fhir/{type}/{id}/_history/{version}:
    parameters:
      - *type
      - *id
      - {name: version, in: path, required: true, schema: {type: string, pattern: "^[A-Za-z0-9]{1,64}$"}}
    get: {operationId: vread, summary: Read a version., responses: *fhirReplies}

  /oidc/backchannel-logout:
    post:
      operationId: backChannelLogout
      summary: For an OpenID issuer to end a sign-in (OpenID Connect Back-Channel Logout 1.0).
      description: A dispensing system can relay the token. It ends that sign-in's sessions, and not its batches.
      security: &noUser [{}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [logout_token]
              properties:
                logout_token: {type: string}
      responses:
        "200": {description: The sign-in is ended.}
        "400": {$ref: "#/components/responses/OAuthError"}
        "503": {$ref: "#/components/responses/OAuthError"}

  /oauth2/token:
    post:
      operationId: systemToken
      summary: The client credentials grant of RFC 6749. Send the ID and secret by HTTP Basic, or in the form.
      security: [{clientSecret: []}, {}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type]
              properties:
                grant_type: {const: client_credentials}
                client_id: {type: string}
                client_secret: {type: string}
      responses:
        "200":
          description: A token for `X-System-Authorization`. It works on every replica, until it expires or is revoked.
          content:
            application/json:
              schema:
                type: object
                required: [access_token, token_type, expires_in]
                properties:
                  access_token: {type: string}
                  token_type: {const: Bearer}
                  expires_in: {type: integer}
        "400": {$ref: "#/components/responses/OAuthError"}
        "401": {$ref: "#/components/responses/OAuthError"}
        "429": {$ref: "#/components/responses/OAuthError"}

  /onboarding/G615:
    post:
      operationId: downloadCertificate
      summary: Get a certificate for a single-use TAN, or with no TAN renew the one that this connection shows.
      security: *noUser
      requestBody:
        required: true
        description: Up to 16 KB, bare or in a SOAP 1.1 or 1.2 envelope, in any namespace. The reply is wrapped likewise.
        content:
          application/xml:
            schema: {type: string}
            example: >-
              <G615Request><Header><Auth><ClientLoginId>FML84-0123</ClientLoginId><UserId>siteFML84</UserId>
              <Password>secret</Password></Auth></Header><Body><Tan>12345678</Tan></Body></G615Request>
      responses:
        "200":
          description: >-
            `G615Response`, whose `Body` has `<Cert name passphrase expires>` around a PKCS#12 file in base64.
            Every reply's `Header` has `<PasswordStatus initial expires>`, and in a password's last 7 days
            `<Notifications notificationCode="NMVS_NOTIFY_AU_02">`.
          content: &xml
            application/xml: {}
            text/xml: {}
            application/soap+xml: {}
        "4XX": {$ref: "#/components/responses/OnboardingFault"}
        "503": {$ref: "#/components/responses/OnboardingFault"}

  /onboarding/G445:
    post:
      operationId: changePassword
      summary: Change the site's password, also an expired one, and accept the terms.
      security: *noUser
      requestBody:
        required: true
        description: Up to 16 KB, bare or in a SOAP 1.1 or 1.2 envelope, in any namespace. The reply is wrapped likewise.
        content:
          application/xml:
            schema: {type: string}
            example: >-
              <G445Request><Header><Auth><ClientLoginId>FML84-0123</ClientLoginId><UserId>siteFML84</UserId>
              <Password>secret</Password></Auth></Header><Body><NewPassword>another secret</NewPassword></Body></G445Request>
      responses:
        "200":
          description: >-
            `G445Response`. The new password lasts 90 days.
          content: *xml
        "4XX": {$ref: "#/components/responses/OnboardingFault"}
        "503": {$ref: "#/components/responses/OnboardingFault"}

  /onboarding/status:
    post:
      operationId: siteStatus
      summary: Check a password, and list the certificates that are good.
      security: *noUser
      requestBody:
        required: true
        description: Up to 16 KB, bare or in a SOAP 1.1 or 1.2 envelope, in any namespace. The reply is wrapped likewise.
        content:
          application/xml:
            schema: {type: string}
            example: >-
              <StatusRequest><Header><Auth><ClientLoginId>FML84-0123</ClientLoginId><UserId>siteFML84</UserId>
              <Password>secret</Password></Auth></Header></StatusRequest>
      responses:
        "200":
          description: >-
            `StatusResponse`, whose `Body` has a `<Certificate sha256 expires>` for each.
          content: *xml
        "4XX": {$ref: "#/components/responses/OnboardingFault"}
        "503": {$ref: "#/components/responses/OnboardingFault"}

components:
  securitySchemes:
    clientSecret: {type: http, scheme: basic, description: A client ID and its secret.}
    spine: {type: http, scheme: Spine, description: A smartcard ticket.}
    bearer: {type: http, scheme: bearer, description: "A signed JWT, or with `X-Id-Token` a CIS2 access token."}
    idToken: {type: apiKey, in: header, name: X-Id-Token, description: The CIS2 ID token.}
    session: {type: http, scheme: Session, description: The token from `/sessions`.}
    saml: {type: http, scheme: SAML, description: "A signed SAML 2.0 Response or Assertion, in base64."}

  parameters:
    SystemAuthorization:
      name: X-System-Authorization
      in: header
      description: "`Bearer` and a token from `/oauth2/token`, where systems are registered and this one shows no certificate."
      schema: {type: string}
    SessionUrid:
      name: NHSD-Session-URID
      in: header
      description: One of the user's role profiles, where the assertion selects none.
      schema: {type: string, maxLength: 256}
    Organisation:
      name: NHSD-End-User-Organisation-ODS
      in: header
      description: The pharmacy where a locum is working. For anyone else it must be their profile's.
      schema: {type: string, pattern: "^[A-Za-z0-9]{1,12}$"}
    RequestId:
      name: X-Request-ID
      in: header
      description: Forwarded and mirrored; made if missing. The NHS API platform needs a UUID.
      schema: {type: string, maxLength: 256}
    CorrelationId:
      name: X-Correlation-ID
      in: header
      description: Forwarded and mirrored.
      schema: {type: string, maxLength: 256}
    RequestorId:
      name: X-Requestor-ID
      in: header
      description: The system's own name for a locally authenticated user. It is only recorded.
      schema: {type: string, maxLength: 256}
    Type:
      name: type
      in: path
      required: true
      schema: {type: string, pattern: "^[A-Z][A-Za-z0-9]{0,63}$", examples: [Patient, MedicationRequest, MedicationDispense]}

  headers:
    RequestId:
      required: true
      schema: {type: string}
    Reason:
      description: There when the gateway, and not the upstream, answers. Later releases may add reasons.
      schema: {$ref: "#/components/schemas/Reason"}

  requestBodies:
    Resource:
      description: JSON, up to 5 MB and 64 levels by default, with no key twice. It may be gzipped.
      content:
        application/fhir+json:
          schema: {$ref: "#/components/schemas/Resource"}
    Patch:
      content:
        application/json-patch+json:
          schema: {type: array, items: {type: object}}
        application/fhir+json:
          schema: {$ref: "#/components/schemas/Resource"}

  responses:
    Upstream:
      description: The upstream's reply. Its links and `Location` name the gateway.
      headers:
        X-Request-ID: &requestId {$ref: "#/components/headers/RequestId"}
      content:
        application/fhir+json:
          schema: {$ref: "#/components/schemas/Resource"}
    BadRequest:
      description: "`malformed-request`, or the upstream's own 400."
      headers:
        X-Refusal-Reason: &reason {$ref: "#/components/headers/Reason"}
      content: &refusal
        application/fhir+json:
          schema: {$ref: "#/components/schemas/OperationOutcome"}
        application/json:
          schema: {$ref: "#/components/schemas/ServiceMessage"}
    Unauthorised:
      description: The user's or the system's credential is missing, bad or expired.
      headers:
        X-Request-ID: *requestId
        X-Refusal-Reason: *reason
        WWW-Authenticate: {description: As in RFC 6750., schema: {type: string}}
      content: *refusal
    Forbidden:
      description: The caller may not do this.
      headers: &refusalHeaders
        X-Request-ID: *requestId
        X-Refusal-Reason: *reason
      content: *refusal
    Refused:
      description: >-
        The caller takes only XML (406), the body was slow (408), too large (413) or not JSON (415), or the upstream
        failed (502, 504).
      headers: *refusalHeaders
      content: *refusal
    TryLater:
      description: The call was over a rate limit (429), or could not be checked, recorded or taken on (503).
      headers:
        X-Request-ID: *requestId
        X-Refusal-Reason: *reason
        Retry-After: {schema: {type: integer}}
      content: *refusal
    OnboardingFault:
      description: >-
        A `<ReturnCode code desc>`, in a SOAP fault where the request was SOAP. The code is `not-accepted` (403, for any
        wrong ID, password or TAN), `rule-not-kept` (400), `malformed-request` (400, 408, 413), `rate-limited` (429) or
        `registry-unavailable` (503).
      content: *xml
    OAuthError:
      description: An error as in RFC 6749, section 5.2.
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: {type: string}
              error_description: {type: string}

  schemas:
    Reason:
      type: string
      enum:
        - malformed-request
        - no-credential
        - invalid-credential
        - expired-credential
        - unknown-system
        - no-route
        - missing-activity
        - no-role-selected
        - role-mismatch
        - organisation-required
        - organisation-mismatch
        - training-mode
        - assurance-too-low
        - credential-not-accepted
        - body-identity-mismatch
        - request-timeout
        - too-large
        - unsupported-media-type
        - rate-limited
        - upstream-unreachable
        - upstream-timeout
        - identity-source-unavailable
        - audit-unavailable
        - overloaded
        - registry-unavailable
        - not-acceptable
    Session:
      type: object
      required: [token, purpose, expires_at, session, user, role_profile, organisation, locum, routes]
      properties:
        token: {type: string, description: "For `Authorization: Session <token>`. Keep it secret."}
        purpose: {enum: [user, batch]}
        expires_at: {type: string, format: date-time}
        session: {type: string, description: The ID that the trail and the operator know it by.}
        user: {type: string}
        user_name: {type: [string, "null"]}
        role_profile: {type: string}
        job_role: {type: [string, "null"], examples: [R8003]}
        organisation: {type: string, description: The pharmacy where the user is working.}
        locum: {type: boolean}
        routes: {type: array, items: {type: string}, description: The names of those that it can reach now.}
    ExemptionCheck:
      type: object
      description: The gateway records `nhsNumber` and `prescriptionId`, and leaves validation to the service.
      properties:
        nhsNumber: {type: string, examples: ["9990000018"]}
        dob: {type: string}
        postcode: {type: string}
        forename: {type: string}
        surname: {type: string}
        prescriptionId: {type: string}
    ServiceMessage:
      type: object
      required: [message, type]
      properties:
        message: {type: string}
        type: {type: [string, "null"]}
    Resource:
      type: object
      required: [resourceType]
      properties:
        resourceType: {type: string, examples: [Bundle, Claim, MedicationDispense]}
    OperationOutcome:
      type: object
      required: [resourceType, issue]
      properties:
        resourceType: {const: OperationOutcome}
        issue:
          type: array
          minItems: 1
          items:
            type: object
            required: [severity, code]
            properties:
              severity: {type: string}
              code: {type: string}
              diagnostics: {type: string, description: A sentence to show to the user.}
              details:
                type: object
                properties:
                  coding:
                    type: array
                    items:
                      type: object
                      properties:
                        system: {type: string}
                        code: {type: string, examples: [ACCESS_DENIED, MISSING_OR_INVALID_HEADER, BAD_REQUEST, TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE]}
