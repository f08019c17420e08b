/** Those of the last releases above that also ended their major version. */
export const FINAL_RELEASES = [];
