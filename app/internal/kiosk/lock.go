package kiosk

// LockName is the file in the data folder that a running kiosk keeps locked.
const LockName = "kiosk.lock"
