import { coerce, ValidationError } from '@kit/core';
import { boolean, email, integer, list, max, min, object, string, withDefault } from '@kit/rules';
import express, { type ErrorRequestHandler } from 'express';

const Subscription = object({ email: string([email()]), weekly: boolean(), topics: list(string()) });
const SubscriptionForm = coerce(Subscription, { from: 'form' });
const Page = coerce(object({ limit: integer([min(1), max(100), withDefault(20)]) }));

const listIssues: ErrorRequestHandler = (error, _req, res, next) => {
  if (error instanceof ValidationError) res.status(400).json({ issues: error.issues });
  else next(error);
};

export const app = express()
  .post('/subscriptions', express.json(), (req, res) => res.status(201).json(Subscription.parse(req.body)))
  .post('/subscribe', express.urlencoded(), (req, res) => res.status(201).json(SubscriptionForm.parse(req.body)))
  .get('/subscriptions', (req, res) => res.json(Page.parse(req.query)))
  .use(listIssues);
