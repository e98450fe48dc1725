asyncapi: 3.0.0
info:
  title: SeleXor events
  version: "1"
  description: >-
    Each record is a CloudEvent in structured JSON form, with the whole current state of one thing. Records with one key
    are in order. Delivery is at least once, so ignore a version that is not higher than the one you have. A record with
    no value says that the thing is gone. Skip fields, enum values and event types that you do not know.
  license: {name: MIT}
defaultContentType: application/cloudevents+json

channels:
  requests:
    address: selexor.requests
    description: Every user's requests. It never carries a credential.
    bindings:
      kafka:
        topicConfiguration:
          cleanup.policy: [compact]
    messages:
      requestState:
        name: org.selexor.request.state.v1
        payload:
          $ref: schemas/request-event.json
        bindings:
          kafka:
            key: {type: string, description: The request's id}
  vessels:
    address: selexor.vessels
    description: The whole catalog, one node a record.
    bindings:
      kafka:
        topicConfiguration:
          cleanup.policy: [compact]
    messages:
      nodeState:
        name: org.selexor.node.state.v1
        payload:
          $ref: schemas/node-event.json
        bindings:
          kafka:
            key: {type: string, description: The node's public key}

operations:
  publishRequests:
    action: send
    channel:
      $ref: "#/channels/requests"
  publishNodes:
    action: send
    channel:
      $ref: "#/channels/vessels"
