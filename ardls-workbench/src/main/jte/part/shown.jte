@import java.util.Map
@param Map<String, Object> fields
<%-- What a form's fields showed, so that only those that were changed count against a change in another tab. --%>
@for(var field : fields.entrySet())<input type="hidden" name="was-${field.getKey()}" value="${field.getValue().toString()}">@endfor
