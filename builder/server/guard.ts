import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The path after the token, if the request can only have come from the builder's own page. The token keeps out other
 * programs and users, Host a name that was rebound to this machine, and Origin any other page.
 */
export function admit(
  { headers, method, url = '' }: IncomingMessage,
  token: string,
  port: number,
): string | undefined {
  const { host = '', origin } = headers;
  if (
    ![`127.0.0.1:${port}`, `localhost:${port}`].includes(
      port === 80 && !host.includes(':') ? `${host}:80` : host,
    )
  )
    return undefined;
  if (origin === undefined ? method !== 'GET' : origin !== `http://${host}`) return undefined;
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, prefix.length);
  if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined;
  return url.slice(prefix.length).split('?')[0];
}
