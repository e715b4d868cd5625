/** "3.10" as 310, so that versions compare as numbers. NaN for what is no version. */
export function versionNumber(version: string): number {
  const match = /^(\d)(?:\.(\d{1,2}))?$/.exec(version);
  return match ? Number(match[1]) * 100 + Number(match[2] ?? 0) : NaN;
}

export const PYTHON_3 = versionNumber("3.0");
