// How an adult shows that it is them: by passkey, and by PIN where no passkey checks who is holding it.
import {
  base64URLStringToBuffer,
  startAuthentication,
  startRegistration,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import { call, hasCode, type Schemas } from '../lib/api';
import { t } from '../lib/text';

/** Where an authenticator's data has its flags, and the one for user verification. */
const [FLAGS_AT, USER_VERIFIED] = [32, 0x04];

/** Set while the PIN pad is wanted. It is called with nothing if the adult backs out. */
export const pinWanted = $state<{ give?: (pin?: string) => void }>({});

function askForPin(): Promise<string> {
  pinWanted.give?.();
  return new Promise((resolve, reject) => {
    pinWanted.give = (pin) => {
      pinWanted.give = undefined;
      if (pin) resolve(pin);
      else reject(new Error(t('proof-cancelled')));
    };
  });
}

const verified = (data = ''): boolean =>
  ((new Uint8Array(base64URLStringToBuffer(data))[FLAGS_AT] ?? 0) & USER_VERIFIED) !== 0;

function unfinished(): never {
  throw new Error(t('passkey-unfinished'));
}

export async function prove({ ceremony, options }: Schemas['Prompt']): Promise<Schemas['Proof']> {
  if (!options) return { ceremony, pin: await askForPin() };
  const optionsJSON = options as PublicKeyCredentialRequestOptionsJSON;
  const credential = await startAuthentication({ optionsJSON }).catch(unfinished);
  return { ceremony, credential, pin: verified(credential.response.authenticatorData) ? undefined : await askForPin() };
}

export async function makePasskey(options: unknown): Promise<{ credential: unknown; verifies: boolean }> {
  const optionsJSON = options as PublicKeyCredentialCreationOptionsJSON;
  const credential = await startRegistration({ optionsJSON }).catch(unfinished);
  return { credential, verifies: verified(credential.response.authenticatorData) };
}

/** Does something that a child holding the phone must not, first confirming if the hub asks for that. */
export async function asAdult<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!hasCode(error, 'unconfirmed')) throw error;
  }
  await call('POST /account/confirmation', { body: await prove(await call('POST /account/confirmation/challenge')) });
  return work();
}

/** A no is sent at once. A yes is signed. */
export async function decide(body: Schemas['Decision']): Promise<{ count: number }> {
  const proof = body.allow ? await prove(await call('POST /requests/challenge', { body })) : undefined;
  return call('POST /requests/answer', { body: { ...body, proof } });
}
