user_name: grace
level: 2
settings:
  theme: dark
