# Every cluster replicates synchronously. A commit that a failover loses could leak a vessel, or let the catalog reuse a
# version that consumers have seen. With three instances, commits go on while one is away.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: requests-db
spec:
  instances: 3
  imageName: ghcr.io/cloudnative-pg/postgresql:17-standard-trixie
  bootstrap:
    initdb: {database: selexor_requests, owner: selexor}
  postgresql:
    parameters: {max_connections: "200"}
    synchronous: {method: any, number: 1}
  storage: {size: 10Gi}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: requests-db
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: requests-db}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: request-service}
      ports: [{port: 5432}]
    - from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: requests-db}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
---
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: acquisition-db
spec:
  instances: 3
  imageName: ghcr.io/cloudnative-pg/postgresql:17-standard-trixie
  bootstrap:
    initdb: {database: selexor_acquisition, owner: selexor}
  postgresql:
    parameters: {max_connections: "200"}
    synchronous: {method: any, number: 1}
  storage: {size: 10Gi}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: acquisition-db
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: acquisition-db}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: acquisition-service}
      ports: [{port: 5432}]
    - from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: acquisition-db}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
---
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: catalog-db
spec:
  instances: 3
  imageName: ghcr.io/cloudnative-pg/postgresql:17-standard-trixie
  bootstrap:
    initdb: {database: selexor_catalog, owner: selexor}
  postgresql:
    parameters: {max_connections: "200"}
    synchronous: {method: any, number: 1}
  storage: {size: 10Gi}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {memory: 1Gi}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: catalog-db
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: catalog-db}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: vessel-catalog-service}
      ports: [{port: 5432}]
    - from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: catalog-db}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
