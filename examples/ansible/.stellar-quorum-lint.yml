# One config is rendered for each file in host_vars/.
templates:
  - file: roles/stellar-core/templates/stellar-core.cfg.j2
    variables: [inventory.ini, group_vars/validators.yml]
    each: host_vars/*.yml
