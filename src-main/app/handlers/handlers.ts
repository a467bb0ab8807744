import type { MessageName, Request, Response } from '../../../src-shared/contract/contract.ts'
import type { Services } from '../services.ts'

/** One function for each message of a group. Its request has been checked, and what it throws is shown to the user. */
export type Handlers<Group> = {
  [Name in keyof Group & MessageName]: (
    request: Request<Name>,
    services: Services,
  ) => Response<Name> | Promise<Response<Name>>
}
