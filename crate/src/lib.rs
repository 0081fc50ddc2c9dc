//! farspec reads Java and writes JML contracts.
