# Read when the check runs in this folder, or with --config examples/operator/.stellar-quorum-lint.yml.

# Failures that each of our three validators must survive.
resilience:
  crash: { nodes: 5, organizations: 2 }
  byzantine: { nodes: 2, organizations: 2 }

failure-sets:
  - name: alder is compromised
    fail: [alder.example]
  - name: birch goes down while we restart a validator
    fail: [birch.example, operator-1]
    mode: crash
  - name: any two organizations go down
    any: { count: 2, of: organizations }
    mode: crash

probability:
  node-failure: 0.005
  organization-failure: 0.001
  minimum: 0.99
