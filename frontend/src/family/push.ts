import { base64URLStringToBuffer } from '@simplewebauthn/browser';
import { call } from '../lib/api';
import { t } from '../lib/text';

/** On an iPhone this is false until the app is on the Home Screen. */
export const canPush = (): boolean => 'serviceWorker' in navigator && 'PushManager' in window;

async function subscribe(key: string): Promise<object> {
  await navigator.serviceWorker.register('/family/worker.js');
  const { pushManager } = await navigator.serviceWorker.ready;
  const subscription = await pushManager
    .subscribe({ userVisibleOnly: true, applicationServerKey: base64URLStringToBuffer(key) })
    .catch(() => {
      throw new Error(t('push-failed'));
    });
  const { auth = '', p256dh = '' } = subscription.toJSON().keys ?? {};
  return call('PUT /account/push', { body: { endpoint: subscription.endpoint, auth, p256dh } });
}

/** Call it straight from a tap, or the browser will not ask. */
export async function startRinging(key: string): Promise<object> {
  if ((await Notification.requestPermission()) !== 'granted') throw new Error(t('push-blocked'));
  return subscribe(key);
}

/** A browser may change its subscription without a word. */
export function keepRinging(key: string): void {
  if (canPush() && Notification.permission === 'granted') subscribe(key).catch(() => undefined);
}
