"""The least parts and the motor for a design, and its highest speed and force."""
