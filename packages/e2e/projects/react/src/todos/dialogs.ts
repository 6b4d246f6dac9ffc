import { tracked } from 'cachedprop'
import type { ReactNode } from 'react'

export class Dialogs {
  @tracked open: ReactNode[] = []

  show(content: ReactNode) {
    this.open.push(content)
  }
}
