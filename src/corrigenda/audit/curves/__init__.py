"""A printed curve against a computed one."""
