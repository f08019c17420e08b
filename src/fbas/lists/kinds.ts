export const LIST_KINDS = [
  'slices',
  'quorums',
  'minimal-quorums',
  'dsets',
  'top-tier',
  'components',
  'blocking-sets',
  'splitting-sets',
  'critical-groups',
] as const;
export type ListKind = (typeof LIST_KINDS)[number];
