/** Matches a whole name against a pattern in which `*` is any run of characters and `?` is one. */
export function matchesGlob(pattern: string, name: string): boolean {
  let patternAt = 0;
  let nameAt = 0;
  let lastStar = -1;
  let resumeAt = 0;
  while (nameAt < name.length) {
    const wanted = pattern[patternAt];
    if (wanted === '*') {
      lastStar = patternAt++;
      resumeAt = nameAt;
    } else if (wanted === '?' || wanted === name[nameAt]) {
      patternAt++;
      nameAt++;
    } else if (lastStar >= 0) {
      patternAt = lastStar + 1;
      nameAt = ++resumeAt;
    } else {
      return false;
    }
  }
  while (pattern[patternAt] === '*') patternAt++;
  return patternAt === pattern.length;
}

export const matchesAnyGlob = (patterns: readonly string[] | undefined, name: string): boolean =>
  patterns?.some((pattern) => matchesGlob(pattern, name)) ?? false;
