// A push service on loopback that is also the browser behind it: it decrypts what it is sent (RFC 8291).
import { createDecipheriv, createECDH, hkdfSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

const derive = (secret: Buffer, salt: Buffer, info: string | Buffer, length: number): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, salt, info, length));

export class PushService {
  readonly received: { text: string; authorization?: string }[] = [];
  private readonly keys = createECDH('prime256v1');
  private readonly publicKey = this.keys.generateKeys();
  private readonly auth = randomBytes(16);
  private readonly server = createServer((request, reply) => {
    void buffer(request).then((body) => {
      this.received.push({ text: this.decrypt(body), authorization: request.headers.authorization });
      reply.writeHead(201).end();
    });
  });

  /** Starts listening, and returns the subscription that a browser would give. */
  async subscribe(): Promise<{ endpoint: string; keys: Record<string, string> }> {
    await once(this.server.listen(0, '127.0.0.1').unref(), 'listening');
    return {
      endpoint: `http://127.0.0.1:${String((this.server.address() as AddressInfo).port)}/push`,
      keys: { auth: this.auth.toString('base64url'), p256dh: this.publicKey.toString('base64url') },
    };
  }

  private decrypt(body: Buffer): string {
    const [salt, sender, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
    const info = Buffer.concat([Buffer.from('WebPush: info\0'), this.publicKey, sender]);
    const secret = derive(this.keys.computeSecret(sender), this.auth, info, 32);
    const cipher = createDecipheriv(
      'aes-128-gcm',
      derive(secret, salt, 'Content-Encoding: aes128gcm\0', 16),
      derive(secret, salt, 'Content-Encoding: nonce\0', 12),
    ).setAuthTag(sealed.subarray(-16));
    const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
    return padded.subarray(0, padded.lastIndexOf(2)).toString();
  }
}
