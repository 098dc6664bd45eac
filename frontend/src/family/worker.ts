// The family app's service worker. It shows pushes, and sends a no from the notification's own button.
// The page's types and a worker's cannot be loaded together, so these few are spelt out.
interface Pushed {
  title: string;
  body: string;
  tag: string;
  request?: string;
  no?: string;
}

interface Events {
  push: { data: { json(): Pushed } | null };
  notificationclick: { action: string; notification: Notification };
}

interface Worker {
  registration: ServiceWorkerRegistration;
  clients: {
    matchAll(options: { type: 'window' }): Promise<{ focus(): Promise<unknown> }[]>;
    openWindow(url: string): Promise<unknown>;
  };
  addEventListener<K extends keyof Events>(
    type: K,
    listener: (event: Events[K] & { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
}

const worker = self as unknown as Worker;

worker.addEventListener('push', (event) => {
  if (!event.data) return;
  const { title, body, tag, request, no } = event.data.json();
  const actions = no ? [{ action: 'no', title: no }] : [];
  const options = { body, tag, data: request, icon: '/art/app.png', actions, renotify: true };
  event.waitUntil(worker.registration.showNotification(title, options));
});

async function openApp(): Promise<unknown> {
  const [open] = await worker.clients.matchAll({ type: 'window' });
  return open ? open.focus() : worker.clients.openWindow('/family/');
}

async function sayNo(id: unknown): Promise<void> {
  const body = JSON.stringify({ ids: [id], allow: false });
  const headers = { 'Content-Type': 'application/json' };
  const reply = await fetch('/api/v1/requests/answer', { method: 'POST', headers, body }).catch(() => undefined);
  if (!reply?.ok) await openApp();
}

worker.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(event.action === 'no' ? sayNo(event.notification.data) : openApp());
});
