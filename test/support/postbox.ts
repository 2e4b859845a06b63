import { eventually } from './app.js';

/** A mailer that keeps what it is given. */
export class Postbox {
  mails = [];

  send(mail) {
    this.mails.push(mail);
  }

  /** Takes out the token of the oldest such mail, once there is one. */
  async token(kind, to) {
    return (await this.take(kind, to)).token;
  }

  take(kind, to) {
    return eventually(() => {
      const index = this.mails.findIndex((mail) => mail.kind === kind && (to ?? mail.to) === mail.to);
      if (index === -1) throw new Error(`No mail of the kind ${kind} came.`);
      return this.mails.splice(index, 1)[0];
    });
  }
}
