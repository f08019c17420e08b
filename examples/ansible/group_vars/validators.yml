network_passphrase: Example network ; 2026
# Try 50, with unsafe_quorum: true. The network can then split, and the finding points at this line.
threshold_percent: 67
# The seeds are in a vault, so they stay placeholders.
node_seed: '{{ vault_node_seed }}'
history_url: https://history.example/{{ inventory_hostname }}
