flag: true
old: no
nothing: ~
names: [a, b, c]
nodes:
  - { name: a, port: 1 }
  - { name: b, port: 2, extra: 9 }
  - { name: c, port: 3 }
others: "{{ nodes | rejectattr('name', 'equalto', inventory_hostname) | list }}"
address: '{{ inventory_hostname }}.example:{{ nodes[0].port }}'
