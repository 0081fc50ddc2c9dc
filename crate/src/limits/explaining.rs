//! Limits on what the page is told about a method. None of them changes a contract.
