# The one definition of SeleXor's topics: Strimzi, the local stack and `selexor topics` all read it.
# Replication is the cluster's default. Messages must be kept for less time than selexor.jobs.retention.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.commands
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, retention.ms: 604800000, cleanup.policy: delete}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.acquisition-requests
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, retention.ms: 604800000, cleanup.policy: delete}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.acquisition-results
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, retention.ms: 604800000, cleanup.policy: delete}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.observations
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, retention.ms: 86400000, cleanup.policy: delete}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.dead-letters
spec:
  partitions: 1
  config: {max.message.bytes: 16777216, retention.ms: 2592000000, cleanup.policy: delete}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.vessels
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, cleanup.policy: compact, delete.retention.ms: 604800000, segment.ms: 86400000}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: selexor.requests
spec:
  partitions: 6
  config: {max.message.bytes: 16777216, cleanup.policy: compact, delete.retention.ms: 604800000, segment.ms: 86400000}
