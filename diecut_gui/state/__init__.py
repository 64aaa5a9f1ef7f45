"""The design being worked on and the shaft angle being shown. Views subscribe to them."""
