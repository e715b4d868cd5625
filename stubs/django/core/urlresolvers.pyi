from django.urls import reverse as reverse
