title = context.title
