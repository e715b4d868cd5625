from django.utils.text import slugify as slugify
