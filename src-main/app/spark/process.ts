// A utility process that holds the application's one Spark session, which all the workers share.
import type { Order } from './messages.ts'
import { SparkServer } from './server.ts'

const server = new SparkServer()

process.parentPort.on('message', ({ data: order, ports }: { data: Order; ports: Electron.MessagePortMain[] }) => {
  if (order.kind === 'serve') server.serve(order.settings, ports[0])
  else if (order.kind === 'release') server.release()
  // The driver stops Spark when it loses its connection.
  else process.exit()
})
