apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: web-gateway
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.requests}
        operations: [Read]
      - resource: {type: topic, name: selexor.commands}
        operations: [Write]
      - resource: {type: group, name: selexor.web-gateway., patternType: prefix}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: request-service
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.commands}
        operations: [Read]
      - resource: {type: topic, name: selexor.acquisition-results}
        operations: [Read]
      - resource: {type: topic, name: selexor.acquisition-requests}
        operations: [Write]
      - resource: {type: topic, name: selexor.requests}
        operations: [Write]
      - resource: {type: topic, name: selexor.dead-letters}
        operations: [Write]
      - resource: {type: group, name: selexor.request-service., patternType: prefix}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: acquisition-service
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.acquisition-requests}
        operations: [Read]
      - resource: {type: topic, name: selexor.vessels}
        operations: [Read]
      - resource: {type: topic, name: selexor.acquisition-results}
        operations: [Write]
      - resource: {type: topic, name: selexor.observations}
        operations: [Write]
      - resource: {type: topic, name: selexor.commands}
        operations: [Write]
      - resource: {type: topic, name: selexor.dead-letters}
        operations: [Write]
      - resource: {type: group, name: selexor.acquisition-service., patternType: prefix}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vessel-catalog-service
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.observations}
        operations: [Read]
      - resource: {type: topic, name: selexor.vessels}
        operations: [Write]
      - resource: {type: topic, name: selexor.dead-letters}
        operations: [Write]
      - resource: {type: group, name: selexor.vessel-catalog-service., patternType: prefix}
        operations: [Read]
---
# A pattern for other systems, which may read the public topics and nothing else.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: event-consumer
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.vessels}
        operations: [Read]
      - resource: {type: topic, name: selexor.requests}
        operations: [Read]
      - resource: {type: group, name: selexor.example., patternType: prefix}
        operations: [Read]
---
# For `selexor dead-letters`, which reads them, notes a replay, and writes to the topics that they came from.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: dead-letters
  labels: {strimzi.io/cluster: kafka}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: selexor.dead-letters}
        operations: [Read, Write]
      - resource: {type: topic, name: selexor.commands}
        operations: [Write]
      - resource: {type: topic, name: selexor.acquisition-, patternType: prefix}
        operations: [Write]
      - resource: {type: topic, name: selexor.observations}
        operations: [Write]
