/** Dotted numbers, then an address's port or prefix length, or else a pre-release and a build. */
const VERSION =
  /^(v?)(\d{1,18}(?:\.\d{1,18}){0,7})(?:[:/](\d{1,5})|(?:(?:-|(?=[a-z]))([a-z\d][a-z\d.-]{0,40}))?(?:\+[a-z\d.-]+)?)$/i;
const ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.(?!$)|$)){4}$/;

/** A version or an IPv4 address. */
export interface Version {
  readonly parts: readonly string[];
  /** Such as `beta.2`, which comes before the version itself. */
  readonly preRelease: string | undefined;
  /** Whether it has more than one point, or a point and a "v". If not, it is a number unless its neighbours say otherwise. */
  readonly isPlainly: boolean;
}

/** Reads a cell that `withPlainDigits` has tidied. Undefined unless all of it is a version or an address. */
export function readVersion(text: string): Version | undefined {
  const match = text.length <= 100 ? VERSION.exec(text) : null;
  if (!match) return undefined;
  const parts = match[2]!.split('.');
  const isPlainly = parts.length > (match[1] ? 1 : 2);
  if (match[3] !== undefined) parts.push(match[3]);
  return { parts, preRelease: match[4], isPlainly };
}

/** Whether a text is an IPv4 address and no more. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}
