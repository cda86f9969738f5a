// An ordinary app with accounts, sessions, a profile and a chat, under one root mount.
import { randomBytes } from 'node:crypto';
import { guardMiddleware } from 'banister/express';
import express, { type RequestHandler } from 'express';
import session from 'express-session';
import type OpenAI from 'openai';
import { Accounts } from './accounts.js';

declare module 'express-session' {
  interface SessionData {
    email: string;
  }
}

export function createShop(openai: OpenAI, model: string) {
  const accounts = new Accounts();
  const app = express();

  app.use(guardMiddleware);
  app.use(express.json(), express.urlencoded());
  app.use(
    session({
      secret: randomBytes(32).toString('hex'),
      resave: false,
      saveUninitialized: false,
      cookie: { sameSite: 'lax' },
    }),
  );

  const signedIn: RequestHandler = (req, res, next) => {
    if (req.session.email) next();
    else res.status(401).json({ error: 'Please sign in.' });
  };

  app.post('/register', async (req, res) => {
    const { email, password } = req.body ?? {};
    if (typeof email !== 'string' || typeof password !== 'string') res.sendStatus(400);
    else res.sendStatus((await accounts.register(email, password)) ? 201 : 409);
  });

  app.post('/login', async (req, res, next) => {
    const account = await accounts.signIn(String(req.body?.email), String(req.body?.password));
    if (!account) return void res.status(401).json({ error: 'Wrong address or password.' });
    req.session.regenerate((error) => {
      if (error) return next(error);
      req.session.email = account.profile.email;
      res.json({ apiToken: account.apiToken });
    });
  });

  app.get('/profile', signedIn, (req, res) => {
    res.json(accounts.profileOf(req.session.email));
  });

  app.put('/profile', signedIn, (req, res) => {
    const { name, phone, address } = req.body ?? {};
    res.json(Object.assign(accounts.profileOf(req.session.email), { name, phone, address }));
  });

  app.post('/chat', signedIn, async (req, res) => {
    const stream = await openai.chat.completions.create(
      { model, messages: req.body.messages, stream: true },
      // This stops the model when the client leaves or the reply is blocked.
      { signal: res.locals.guardrails.signal },
    );
    res.type('text');
    for await (const chunk of stream) res.write(chunk.choices[0]?.delta.content ?? '');
    res.end();
  });

  return app;
}
