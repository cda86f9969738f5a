import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

interface Profile {
  email: string;
  name?: string;
  phone?: string;
  address?: string;
}

interface Account {
  readonly profile: Profile;
  readonly apiToken: string;
  readonly salt: Buffer;
  readonly passwordHash: Buffer;
}

const hash = (password: string, salt: Buffer) =>
  promisify(scrypt)(password, salt, 32) as Promise<Buffer>;

/** Accounts that are kept in memory. */
export class Accounts {
  readonly #byEmail = new Map<string | undefined, Account>();

  /** Tells whether the address was still free. */
  async register(email: string, password: string): Promise<boolean> {
    const salt = randomBytes(16);
    const passwordHash = await hash(password, salt);
    if (this.#byEmail.has(email)) return false;
    this.#byEmail.set(email, {
      profile: { email },
      apiToken: randomBytes(24).toString('base64url'),
      salt,
      passwordHash,
    });
    return true;
  }

  async signIn(email: string, password: string): Promise<Account | undefined> {
    const account = this.#byEmail.get(email);
    const isRight =
      account && timingSafeEqual(account.passwordHash, await hash(password, account.salt));
    return isRight ? account : undefined;
  }

  profileOf(email: string | undefined): Profile {
    const account = this.#byEmail.get(email);
    if (!account) throw new Error('The session names no account');
    return account.profile;
  }
}
