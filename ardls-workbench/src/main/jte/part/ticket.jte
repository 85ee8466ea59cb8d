@import org.ardls.workbench.http.Frame
@param Frame frame
<input type="hidden" name="once" value="${frame.ticket()}"><input type="hidden" name="from" value="${frame.here()}">
