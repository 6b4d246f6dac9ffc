;; The engine reaches these only for clocks, random numbers and its own fatal errors. All that the plugin
;; takes from the real WASI is `fd_write`, so it has no way to files or the environment.

(func (export "clock_time_get") (param i32 i64 i32) (result i32) (unreachable))
(func (export "fd_close") (param i32) (result i32) (unreachable))
(func (export "fd_fdstat_get") (param i32 i32) (result i32) (unreachable))
(func (export "fd_seek") (param i32 i64 i32 i32) (result i32) (unreachable))
(func (export "random_get") (param i32 i32) (result i32) (unreachable))
