//! The errors found in one body, and the reasons to hold some of them back.

use crate::java::hierarchy::is_jdk_package;
use crate::source::{Problem, Severity, Span};

#[derive(Default)]
pub struct Findings {
    pub errors: Vec<Problem>,
    /// The limit that the body is past, if any.
    pub refusal: Option<Problem>,
    /// Whether some condition may be a constant whose value we lack. Which statements can be reached is then
    /// not certain.
    pub has_doubtful_flow: bool,
    /// Whether the type of some variable that was used is only assumed.
    pub has_doubtful_types: bool,
    /// Code inside the JDK may use classes that the table leaves out, so its types may be resolved wrongly.
    is_inside_jdk: bool,
}

impl Findings {
    /// For code in this package.
    pub fn new(package: &str) -> Findings {
        Findings { is_inside_jdk: is_jdk_package(package), ..Findings::default() }
    }

    pub fn report(&mut self, message: String, span: Span) {
        self.errors.push(Problem { severity: Severity::Error, message, span });
    }

    /// Reports that types do not fit, unless we may have them wrong.
    pub fn mismatch(&mut self, message: String, span: Span) {
        if !self.has_doubtful_types && !self.is_inside_jdk {
            self.report(message, span);
        }
    }
}
