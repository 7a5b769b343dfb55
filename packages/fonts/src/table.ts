import { Damage } from './errors.ts'

/** Big-endian reads that never leave their bytes. */
export class Table {
  readonly name: string
  readonly bytes: Uint8Array

  constructor(name: string, bytes: Uint8Array) {
    this.name = name
    this.bytes = bytes
  }

  need(at: number, length: number): void {
    if (!(at >= 0 && at + length <= this.bytes.length)) throw this.damage('points past its end')
  }

  damage(fault: string): Damage {
    return new Damage(`its ${this.name} ${fault}`)
  }

  u16(at: number): number {
    this.need(at, 2)
    return (this.bytes[at] << 8) | this.bytes[at + 1]
  }

  i16(at: number): number {
    return (this.u16(at) << 16) >> 16
  }

  i32(at: number): number {
    return (this.u16(at) << 16) | this.u16(at + 2)
  }

  u32(at: number): number {
    return this.i32(at) >>> 0
  }

  slice(at: number, length: number): Uint8Array {
    this.need(at, length)
    return this.bytes.subarray(at, at + length)
  }

  tag(at: number): string {
    return String.fromCharCode(...this.slice(at, 4))
  }

  /** Follows the 16-bit offset that stands `field` bytes into the subtable at `base`. 0 means none. */
  link(base: number, field: number): number {
    const offset = this.u16(base + field)
    return offset === 0 ? 0 : base + offset
  }

  /** The count at `at`, having checked that so many records of `size` bytes follow it. */
  count(at: number, size: number): number {
    const count = this.u16(at)
    this.need(at + 2, count * size)
    return count
  }
}
