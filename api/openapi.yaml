openapi: 3.1.0
info:
  title: SeleXor
  version: "1"
  description: >-
    Finds vessels that satisfy a request, and acquires them. A later release may add routes, optional inputs, fields of
    answers and values of their enums, so skip what you do not know.
  license: {name: MIT, identifier: MIT}
servers:
  - url: /api/v1
security:
  - basic: []
  - cookie: []

paths:
  /requests:
    post:
      operationId: submit
      summary: Accept a request
      parameters:
        - $ref: "#/components/parameters/idempotencyKey"
      requestBody: {$ref: "#/components/requestBodies/NewRequest"}
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listRequests
      summary: Your requests, newest first
      parameters:
        - $ref: "#/components/parameters/open"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {$ref: "#/components/responses/Requests"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/all:
    get:
      operationId: listAllRequests
      summary: Everyone's requests. For operators.
      parameters:
        - $ref: "#/components/parameters/open"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {$ref: "#/components/responses/Requests"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}:
    get:
      operationId: getRequest
      summary: One of yours. Anyone else's is 404.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: cancel
      summary: Cancel it, and release all that it holds
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/events:
    get:
      operationId: follow
      summary: Follow it until it ends
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Events"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/history:
    get:
      operationId: getHistory
      summary: What has happened to it, oldest first
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/History"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/release:
    post:
      operationId: release
      summary: Release some groups or vessels
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/Selection"}
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/renew:
    post:
      operationId: renew
      summary: Renew its leases
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/heartbeat:
    post:
      operationId: heartbeat
      summary: Keep it for another heartbeat time. 409 means that it must be let go.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/extend:
    post:
      operationId: extend
      summary: Keep it longer
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/Extension"}
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /requests/{id}/end:
    post:
      operationId: end
      summary: End anyone's request. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/Ending"}
      responses:
        "202": {$ref: "#/components/responses/Request"}
        default: {$ref: "#/components/responses/Problem"}
  /plans:
    post:
      operationId: plan
      summary: A dry run, whatever its outcome
      requestBody: {$ref: "#/components/requestBodies/NewRequest"}
      responses:
        "200": {$ref: "#/components/responses/Plan"}
        default: {$ref: "#/components/responses/Problem"}
  /previews:
    post:
      operationId: preview
      summary: A dry run with its candidates, or what is wrong with the request
      requestBody: {$ref: "#/components/requestBodies/NewRequest"}
      responses:
        "200": {$ref: "#/components/responses/Preview"}
        default: {$ref: "#/components/responses/Problem"}
  /rules:
    get:
      operationId: listRules
      summary: Every registered rule
      responses:
        "200": {$ref: "#/components/responses/Rules"}
        default: {$ref: "#/components/responses/Problem"}
  /account:
    get:
      operationId: getAccount
      summary: Your credits and your port
      responses:
        "200": {$ref: "#/components/responses/Account"}
        default: {$ref: "#/components/responses/Problem"}
  /session:
    post:
      operationId: logIn
      summary: Exchange HTTP Basic for a cookie
      security: [{basic: []}]
      responses:
        "200": {$ref: "#/components/responses/Account"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: logOut
      summary: Clear the cookie
      security: []
      responses:
        "204": {$ref: "#/components/responses/Nothing"}
        default: {$ref: "#/components/responses/Problem"}
  /vessels:
    get:
      operationId: listVessels
      summary: The catalog
      parameters:
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/machine"
        - $ref: "#/components/parameters/ids"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {$ref: "#/components/responses/Vessels"}
        default: {$ref: "#/components/responses/Problem"}
  /vessels/{id}:
    get:
      operationId: getVessel
      summary: One vessel
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Vessel"}
        default: {$ref: "#/components/responses/Problem"}
  /vessels/{id}/node:
    get:
      operationId: getNode
      summary: A vessel's node
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/TrackedNode"}
        default: {$ref: "#/components/responses/Problem"}
  /calendar:
    get:
      operationId: getCalendar
      summary: A pool's leases, bookings, cleaning and drains, by vessel. Without a range, those of the next 7 days.
      parameters:
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/machine"
        - $ref: "#/components/parameters/ids"
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {$ref: "#/components/responses/Calendar"}
        default: {$ref: "#/components/responses/Problem"}
  /calendar.ics:
    get:
      operationId: downloadBookings
      summary: Your bookings that have not ended
      responses:
        "200": {$ref: "#/components/responses/ICalendar"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog:
    get:
      operationId: getCatalog
      summary: Counts, age and passes
      responses:
        "200": {$ref: "#/components/responses/Catalog"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/attributes:
    get:
      operationId: describeAttributes
      summary: Each attribute's type, coverage and commonest values
      responses:
        "200": {$ref: "#/components/responses/FleetSummary"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/points:
    get:
      operationId: countByPoint
      summary: Vessels by square of the map
      parameters:
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/cell"
      responses:
        "200": {$ref: "#/components/responses/Tallies"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/countries:
    get:
      operationId: countByCountry
      summary: Vessels by country
      parameters:
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/prefix"
      responses:
        "200": {$ref: "#/components/responses/Tallies"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/cities:
    get:
      operationId: countByCity
      summary: The 20 cities with most free vessels
      parameters:
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/prefix"
      responses:
        "200": {$ref: "#/components/responses/Tallies"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/types:
    get:
      operationId: countByType
      summary: Vessels by node type
      parameters:
        - $ref: "#/components/parameters/country"
        - $ref: "#/components/parameters/city"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/port"
        - $ref: "#/components/parameters/state"
      responses:
        "200": {$ref: "#/components/responses/Tallies"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/refresh:
    post:
      operationId: refresh
      summary: Ask for a pass. For operators.
      responses:
        "202": {$ref: "#/components/responses/Catalog"}
        default: {$ref: "#/components/responses/Problem"}
  /catalog/republish:
    post:
      operationId: republish
      summary: Publish every node again. For operators.
      responses:
        "202": {$ref: "#/components/responses/Catalog"}
        default: {$ref: "#/components/responses/Problem"}
  /inventory:
    get:
      operationId: getInventory
      summary: Where a pool's inventory came from
      responses:
        "200": {$ref: "#/components/responses/InventoryStatus"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: loadInventory
      summary: Replace it. The options column.ROLE, type.COLUMN, from-tag.COLUMN, list and strict say how to read the file. For operators.
      parameters:
        - $ref: "#/components/parameters/dryRun"
        - $ref: "#/components/parameters/force"
      requestBody: {$ref: "#/components/requestBodies/Inventory"}
      responses:
        "200": {$ref: "#/components/responses/InventoryChanges"}
        default: {$ref: "#/components/responses/Problem"}
  /vessels/{id}/drain:
    post:
      operationId: drain
      summary: Lend its machine to nobody new. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/Drain"}
      responses:
        "200": {$ref: "#/components/responses/Vessel"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: undrain
      summary: End a drain or a quarantine. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/Vessel"}
        default: {$ref: "#/components/responses/Problem"}
  /users:
    get:
      operationId: listUsers
      summary: A pool's accounts. For operators.
      responses:
        "200": {$ref: "#/components/responses/Users"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addUser
      summary: Make an account. For operators.
      requestBody: {$ref: "#/components/requestBodies/UserToAdd"}
      responses:
        "201": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}:
    patch:
      operationId: changeUser
      summary: Change the account of that name. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/UserChanges"}
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /users/{id}/key:
    post:
      operationId: rotateKey
      summary: Replace its key. For operators, and for that user.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "200": {$ref: "#/components/responses/User"}
        default: {$ref: "#/components/responses/Problem"}
  /usage:
    get:
      operationId: getUsage
      summary: How long a pool's machines were lent, by user and by machine. Without a range, in the last 30 days. For operators.
      parameters:
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
      responses:
        "200": {$ref: "#/components/responses/Usage"}
        default: {$ref: "#/components/responses/Problem"}
  /operator-actions:
    get:
      operationId: listOperatorActions
      summary: What operators have done, newest first. For operators.
      parameters:
        - $ref: "#/components/parameters/after"
        - $ref: "#/components/parameters/limit"
      responses:
        "200": {$ref: "#/components/responses/OperatorActions"}
        default: {$ref: "#/components/responses/Problem"}
  /cleanings/{id}:
    post:
      operationId: claimCleaning
      summary: Claim a vessel to clean, under a new UUID. The answer has no vessel if none is due. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/Claim"}
      responses:
        "200": {$ref: "#/components/responses/Cleaning"}
        default: {$ref: "#/components/responses/Problem"}
  /cleanings/{id}/heartbeat:
    post:
      operationId: renewCleaning
      summary: Renew the claim. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      responses:
        "204": {$ref: "#/components/responses/Nothing"}
        default: {$ref: "#/components/responses/Problem"}
  /cleanings/{id}/result:
    post:
      operationId: reportCleaning
      summary: End the claim. For operators.
      parameters:
        - $ref: "#/components/parameters/id"
      requestBody: {$ref: "#/components/requestBodies/CleaningResult"}
      responses:
        "204": {$ref: "#/components/responses/Nothing"}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    basic: {type: http, scheme: basic, description: Your user name and API key}
    cookie:
      type: apiKey
      in: cookie
      name: selexor_login
      description: With it, a call that changes anything needs the header X-Requested-With.

  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: The same key gives the same request.
      schema: {type: string}
    open: {name: open, in: query, description: Only those that have not ended, schema: {type: boolean, default: false}}
    after: {name: after, in: query, description: The "next" of the page before, schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    country: {name: country, in: query, schema: {type: string}, example: DE}
    city: {name: city, in: query, schema: {type: string}, example: Berlin}
    type: {name: type, in: query, schema: {enum: [testbed, university, home, unknown]}}
    port: {name: port, in: query, schema: {type: integer, minimum: 1, maximum: 65535}}
    state: {name: state, in: query, schema: {enum: [free, taken, refused, unknown, offline]}}
    machine: {name: machine, in: query, description: "A name, an id or a host", schema: {type: string}}
    ids: {name: ids, in: query, description: "Vessel ids, with commas between", schema: {type: string}}
    from: {name: from, in: query, schema: {type: string, format: date-time}}
    to: {name: to, in: query, description: Not included, schema: {type: string, format: date-time}}
    dryRun: {name: dryRun, in: query, schema: {type: boolean, default: false}}
    force: {name: force, in: query, description: Even if it removes many machines, schema: {type: boolean, default: false}}
    prefix: {name: prefix, in: query, description: The start of a name, schema: {type: string}}
    cell: {name: cell, in: query, description: Degrees, schema: {type: number, minimum: 0.01, maximum: 90, default: 1}}

  requestBodies:
    NewRequest:
      required: true
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/NewRequest"}
          examples:
            sentence:
              value: {text: "Get 3 vessels from the US, from 2 different cities"}
            rules:
              value:
                groups:
                  - name: us
                    count: 3
                    rules:
                      - {rule: location_specific, parameters: {country: US}}
                      - {rule: location_different, parameters: {location_type: city, location_count: 2}}
                keepFor: P2D
    Selection:
      required: true
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Selection"}
          example: {groups: [us]}
    Extension:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Extension"}
    Ending:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Ending"}
    Drain:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Drain"}
    UserToAdd:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/UserToAdd"}
    UserChanges:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/UserChanges"}
    Claim:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Claim"}
    CleaningResult:
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/CleaningResult"}
    Inventory:
      description: Any fleet file, of at most 64 MB. It may be gzipped.
      content:
        application/octet-stream: {}

  responses:
    Nothing: {description: Done}
    Events:
      description: Server-sent events. The data of each is the whole request.
      content:
        text/event-stream:
          schema: {type: string}
    Problem:
      description: What was wrong, and where. 429 and 503 are worth another try.
      content:
        application/problem+json:
          schema: {$ref: "schemas/routes.json#/$defs/Problem"}
          example:
            type: about:blank
            title: Bad Request
            status: 400
            field: groups[0].rules[0].country
            detail: 'groups[0].rules[0].country: "Germny" is not a country. Did you mean Germany?'
    Request:
      description: The request as it is now
      content:
        application/json:
          schema: {$ref: "schemas/request.json"}
          example:
            id: 3fa9c01b7e5d42a68c10b4d2e7
            user: demo
            version: 1
            status: accepted
            createdAt: "2026-12-20T12:00:00Z"
            updatedAt: "2026-12-20T12:00:00Z"
            text: 3 vessels
            request: {groups: [{name: "0", count: 3, rules: [], spread: false}], mode: all_or_nothing, shareNodes: false}
            groups: [{name: "0", count: 3, vessels: []}]
    Requests:
      description: A page of requests
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Requests"}
    History:
      description: Its history
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/History"}
          example: {items: [{at: "2026-12-20T12:00:00Z", kind: accepted, message: Accepted.}], total: 1, next: null}
    Plan:
      description: The plan
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Plan"}
    Preview:
      description: The preview
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Preview"}
    Rules:
      description: The rules
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Rules"}
    Account:
      description: Your account
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Account"}
          example: {username: demo, creditsTotal: 100, creditsLeft: 97, port: 63104}
    Vessels:
      description: A page of vessels
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Vessels"}
    Vessel:
      description: The vessel
      content:
        application/json:
          schema: {$ref: "schemas/request.json#/$defs/Vessel"}
    Calendar:
      description: A page of vessels, each with its entries
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Calendar"}
    Usage:
      description: The hours. Those with none are left out.
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Usage"}
    ICalendar:
      description: An iCalendar file
      content:
        text/calendar:
          schema: {type: string}
    TrackedNode:
      description: The node
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/TrackedNode"}
    Catalog:
      description: The catalog as a whole
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Catalog"}
    FleetSummary:
      description: The attributes
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/FleetSummary"}
          example:
            format: Seattle testbed
            machines: 2
            outOfService: 0
            taken: 1
            columns: [{name: ram, role: null, type: "quantity:GB", known: 2, distinct: 1, commonest: [{value: 64 GB, machines: 2}]}]
            warnings: []
    Tallies:
      description: Free and total vessels
      content:
        application/json:
          schema: {$ref: "schemas/routes.json#/$defs/Tallies"}
          example: {items: [{name: Iceland, country: IS, free: 7, total: 9}], total: 1, next: null}
    InventoryStatus:
      description: The inventory
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/InventoryStatus"}
    InventoryChanges:
      description: What changes
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/InventoryChanges"}
    User:
      description: The account
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/User"}
    Users:
      description: The accounts
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Users"}
    OperatorActions:
      description: A page of the record
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/OperatorActions"}
    Cleaning:
      description: The claim
      content:
        application/json:
          schema: {$ref: "schemas/pool.json#/$defs/Cleaning"}
