name: checkout
replicas: 3
owner:
  team: payments
  contact: payments@example.com
probes:
  - kind: http
    url: https://example.com/health
  - kind: tcp
    port: 5432
